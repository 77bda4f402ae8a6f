import { randomUUID } from 'node:crypto';
import type { FilterQuery } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { FraudFeedback, type Order } from '../../shared/db/entities/index.js';
import { FRAUD_MARKS, markInput } from '../../shared/fraud/input.js';
import { FRAUD_DECISIONS, FRAUD_STATUSES } from '../../shared/fraud/verdicts.js';
import { optional } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { paymentsOf } from '../../shared/payments/ledger.js';
import { toOutcome } from '../../shared/problems.js';
import { groupBy, type Batch } from '../context.js';
import { apiError, withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { listOrders } from '../orders/list.js';
import { findOrderById, OLDEST_FIRST, transactionsByOwner } from '../orders/reads.js';
import { runCommand } from '../workflows.js';

const filterInput = z.object({
  decision: optional(z.enum(FRAUD_DECISIONS)),
  status: optional(z.enum(FRAUD_STATUSES)),
  mark: optional(z.enum(FRAUD_MARKS)),
});

const feedbackByOrder: Batch<FraudFeedback[]> = async ({ db }, ids) =>
  groupBy(ids, await db.find(FraudFeedback, { orderId: [...ids] }, OLDEST_FIRST), (row) => row.orderId);

export const fraudResolvers: Resolvers = {
  Query: {
    async fraudOrders(_root, args, context) {
      const { db } = context;
      const { value, problems } = await toOutcome(() => parseInput(filterInput, args));
      if (problems) throw apiError('BAD_REQUEST', `${problems[0]!.field}: ${problems[0]!.message}`);
      const { decision, status, mark } = value;
      const marks = db.createQueryBuilder(FraudFeedback).select('orderId');
      const marked = { id: { $in: marks.where({ isCurrent: true, ...(mark && { mark }) }).getKnexQuery() } };
      const filters = [
        decision && { fraudDecision: decision },
        status && { fraudStatus: status },
        mark && marked,
      ].filter(Boolean);
      const where =
        filters.length > 0 ? { $and: filters } : { $or: [{ fraudStatus: { $ne: null } }, marked] };
      return listOrders(context, args, where as FilterQuery<Order>);
    },
  },
  Mutation: {
    async markOrderFraud(_root, args, context) {
      const { problems } = await withProblems(() =>
        runCommand(context, 'markOrderFraud', { ...parseInput(markInput, args), id: randomUUID() }),
      );
      return { problems, order: await findOrderById(context, args.orderId) };
    },
  },
  Order: {
    async fraud({ id, fraudStatus: status, fraudDecision: decision, fraudVerdicts }, _args, context) {
      if (!status) return null;
      const [payment] = paymentsOf(await context.load(transactionsByOwner, id));
      const verdicts = fraudVerdicts.map(({ pending = false, receivedAt, ...verdict }) => ({
        ...verdict,
        pending,
        receivedAt: new Date(receivedAt),
      }));
      return { status, decision, filters: payment?.root.details.filters ?? [], verdicts };
    },
    fraudFeedback: ({ id }, _args, context) => context.load(feedbackByOrder, id),
  },
};
