import { z } from 'zod';
import { receiveReturn, requestWorkflowType, type ReturnDecision } from '../../shared/after-sale/messages.js';
import { assertReceivable, RETURN_DECISIONS } from '../../shared/after-sale/return-states.js';
import { actorOf } from '../../shared/auth/caller.js';
import { linesInput } from '../../shared/checkout/input.js';
import { Order, Return } from '../../shared/db/entities/index.js';
import { DAY_MS } from '../../shared/durations.js';
import { optional } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import { requirePermission } from '../access.js';
import { inOrderCurrency, listRequests, requestResolvers, requestsByOrder } from '../after-sale/lists.js';
import {
  changeRequest,
  findRequest,
  orderToActOn,
  signalDecision,
  submissionFields,
  submitRequest,
  workflowOptions,
  type Requests,
} from '../after-sale/requests.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { fulfillmentsByOrder, scopeOf } from '../orders/reads.js';
import { updateWithStart } from '../workflows.js';

const RETURNS: Requests<Return> = { kind: 'return', read: ({ db }, id) => db.findOne(Return, { id }) };

const flag = (fallback: boolean) =>
  z
    .boolean()
    .nullish()
    .transform((value) => value ?? fallback);
const returnInput = z.object({ ...submissionFields, toStoreCredit: flag(false) });
const receiptInput = z.object({
  lines: optional(linesInput),
  restock: flag(true),
  toStoreCredit: optional(z.boolean()),
});
const returnsByOrder = requestsByOrder(Return);

type Target = { returnId: string; checkoutId?: string | null };

const change =
  (work: (context: Context, row: Return, args: Target) => Promise<void>) =>
  async (_root: unknown, args: Target, context: Context) => {
    const target = { id: args.returnId, checkoutId: args.checkoutId };
    const { problems, request } = await changeRequest(context, RETURNS, target, (row) =>
      work(context, row, args),
    );
    return { problems, returnRequest: request };
  };

const decide = (status: ReturnDecision['status']) =>
  change(async (context, row, args) => {
    const isSettled = (now: Return) => !RETURN_DECISIONS[status].includes(now.status);
    const latest = await signalDecision(context, RETURNS, row, { status, args }, isSettled);
    if (isSettled(latest) && latest.status !== status)
      refuse('INVALID_STATE', `The return is ${latest.status} already.`);
  });

export const returnResolvers: Resolvers = {
  Query: {
    returnRequest: (_root, { id, checkoutId }, context) => findRequest(context, RETURNS, id, checkoutId),
    async returnRequests(_root, args, context) {
      const [returnRequests, total] = await listRequests(context, Return, args);
      return { returnRequests, total };
    },
  },
  Mutation: {
    requestReturn: (_root, args, context) =>
      withProblems(async () => {
        const order = await orderToActOn(context, args.orderId, args.checkoutId);
        return { returnRequest: await submitRequest(context, RETURNS, order, parseInput(returnInput, args)) };
      }),
    approveReturn: decide('approved'),
    rejectReturn: decide('rejected'),
    cancelReturn: decide('cancelled'),
    receiveReturn: change(async ({ engine, db, caller }, { id, orderId, status }, args) => {
      requirePermission(caller, 'payments.refund');
      const receipt = { ...parseInput(receiptInput, args), actor: actorOf(caller) };
      if (status === 'complete') return;
      assertReceivable(status);
      const options = workflowOptions('return', id, await db.findOneOrFail(Order, { id: orderId }));
      await updateWithStart(engine, requestWorkflowType('return'), options, receiveReturn, receipt);
    }),
  },
  Order: {
    returnRequests: ({ id }, _args, context) => context.load(returnsByOrder, id),
    async returnUntil(order, _args, context) {
      const days = scopeOf(order, context).channel.returnWindowDays;
      const latest = (await context.load(fulfillmentsByOrder, order.id)).at(-1);
      return latest && days > 0 ? new Date(latest.createdAt.getTime() + days * DAY_MS) : null;
    },
  },
  ReturnRequest: {
    ...requestResolvers('return'),
    refund: (row, _args, context) => inOrderCurrency(row, row.refund, context),
  },
};
