import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  checkoutInput,
  purchaseInput,
  staffOrderInput,
  staffPurchaseInput,
} from '../../shared/checkout/input.js';
import { QUOTE_WORKFLOW, type QuoteRequest, type QuoteWithOptions } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import { optional, wholeNumber } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { money } from '../../shared/money/money.js';
import { ORDER_CHANGE_INPUTS } from '../../shared/orders/input.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { shippingView, totalsResolvers } from '../orders/amounts.js';
import { assertMayAsk, findTarget } from '../orders/changes.js';
import { ordersById } from '../orders/reads.js';
import { runWorkflow } from '../workflows.js';
import { continueCheckout } from './continue.js';
import { checkout } from './start.js';
import { findCheckout } from './view.js';

const waitInput = z.object({ carrierWaitMs: optional(wholeNumber(0, 60_000)) });

type Asked = Pick<QuoteRequest, 'input'> & Partial<QuoteRequest>;

async function runQuote({ engine, channel, caller, place }: Context, asked: Asked) {
  const request: QuoteRequest = { channel: channel.code, caller, place, ...asked };
  const result = await runWorkflow<QuoteWithOptions>(engine, QUOTE_WORKFLOW, {
    workflowId: `quote-${randomUUID()}`,
    workflowExecutionTimeout: '2m',
    args: [request],
  });
  return {
    quote: result,
    shippingOptions: result.shippingOptions.map((option) => ({
      ...option,
      price: money(option.amount, result.currency),
    })),
    pendingShippingMethods: result.pendingShippingMethods ?? [],
    paymentOptions: result.paymentOptions,
    needsApproval: result.needsApproval,
  };
}

/** `ask` may refuse. */
const quote = async (context: Context, ask: () => Asked | Promise<Asked>) => ({
  pendingShippingMethods: [],
  shippingOptions: [],
  paymentOptions: [],
  ...(await withProblems(async () => runQuote(context, await ask()))),
});

export const checkoutResolvers: Resolvers = {
  Query: {
    checkout: (_root, { id }, context) => findCheckout(context, id),
    quote: (_root, args, context) =>
      quote(context, () => ({
        input: parseInput(purchaseInput, args.input),
        ...parseInput(waitInput, args),
      })),
    quoteOrder: (_root, { input }, context) =>
      quote(context, () => ({ input: parseInput(staffPurchaseInput, input) })),
    quoteOrderEdit: (_root, args, context) =>
      quote(context, async () => {
        const order = await findTarget(context, 'modify', args.orderId);
        assertMayAsk(context.caller, 'modify', order);
        return {
          channel: order.channel,
          editOf: order.id,
          input: parseInput(ORDER_CHANGE_INPUTS.modify, args),
        };
      }),
  },
  Mutation: {
    checkout: (_root, { input }, context) => checkout(context, checkoutInput, input),
    createOrder: (_root, { input }, context) => checkout(context, staffOrderInput, input),
    continueCheckout: (_root, { id, response, round }, context) =>
      continueCheckout(context, id, response ?? '', round),
  },
  Checkout: {
    order: ({ orderId }, _args, context) => (orderId ? context.load(ordersById, orderId) : null),
  },
  Quote: {
    ...totalsResolvers<Quote>(({ totals }) => totals),
    lines: ({ lines, currency }) => lines.map((line) => ({ ...line, currency })),
    shipping: shippingView,
    optionalFees: ({ optionalFees = [], currency }) =>
      optionalFees.map((fee) => ({ ...fee, amount: money(fee.amount, currency) })),
  },
};
