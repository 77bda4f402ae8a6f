import { RecurringOrder, RecurringRun } from '../../shared/db/entities/index.js';
import { dueAt } from '../../shared/recurring/cadence.js';
import { usersById } from '../accounts/reads.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { findVisible, visibleTo } from './access.js';
import { recurringMutations } from './changes.js';

const NEWEST_FIRST = { orderBy: { createdAt: 'desc' } } as const;

export const recurringResolvers: Resolvers = {
  Query: {
    async recurringOrders(_root, { status, account, ...page }, { db, caller }) {
      const [recurringOrders, total] = await db.findAndCount(
        RecurringOrder,
        { $and: [visibleTo(caller), status ? { status } : {}, account ? { account } : {}] },
        { ...pageOf(page), ...NEWEST_FIRST },
      );
      return { recurringOrders, total };
    },
    recurringOrder: (_root, { id }, context) => findVisible(context, id),
  },
  Mutation: recurringMutations,
  RecurringOrder: {
    email: async ({ customerId }, _args, context) => (await context.load(usersById, customerId))!.email,
    nextDate: ({ status, nextDate }) => (status === 'ACTIVE' ? nextDate : null),
    nextRunAt: ({ status, cadence, nextDate }) =>
      status === 'ACTIVE' ? new Date(dueAt(cadence, nextDate)) : null,
    async runs({ id }, page, { db }) {
      const [runs, total] = await db.findAndCount(
        RecurringRun,
        { recurringOrderId: id },
        { ...pageOf(page), ...NEWEST_FIRST },
      );
      return { runs, total };
    },
  },
  RecurringRun: {
    order: ({ orderId }, _args, context) => (orderId ? context.load(ordersById, orderId) : null),
  },
};
