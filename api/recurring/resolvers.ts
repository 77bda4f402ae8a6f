import type { FilterQuery } from '@mikro-orm/postgresql';
import type { Db } from '../../shared/db/database.js';
import { RecurringOrder, RecurringRun, User } from '../../shared/db/entities/index.js';
import { dueAt } from '../../shared/recurring/cadence.js';
import { usersById } from '../accounts/reads.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById } from '../orders/reads.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { findVisible, visibleTo } from './access.js';
import { recurringMutations } from './changes.js';
import { withOutcome } from './runs.js';

const NEWEST_FIRST = { orderBy: { createdAt: 'desc' } } as const;
const SORT_KEYS = {
  name: 'name',
  account: 'account',
  status: 'status',
  next_date: 'nextDate',
  failures_in_a_row: 'failuresInARow',
  created_at: 'createdAt',
} as const;

function matching(db: Db, search: string | null | undefined): FilterQuery<RecurringOrder> {
  if (!search?.trim()) return {};
  const like = { $ilike: containing(search) };
  const buyers = db.createQueryBuilder(User).select('id').where({ email: like });
  return { $or: [{ name: like }, { customerId: { $in: buyers.getKnexQuery() as unknown as string[] } }] };
}

export const recurringResolvers: Resolvers = {
  Query: {
    async recurringOrders(_root, { status, account, search, ...page }, { db, caller }) {
      const [recurringOrders, total] = await db.findAndCount(
        RecurringOrder,
        {
          $and: [
            visibleTo(caller),
            status ? { status } : {},
            account ? { account } : {},
            matching(db, search),
          ],
        },
        { ...pageOf(page), orderBy: sortOf(page, SORT_KEYS, { createdAt: 'desc', id: 'asc' }) },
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
    async runs({ id }, page, context) {
      const [runs, total] = await context.db.findAndCount(
        RecurringRun,
        { recurringOrderId: id },
        { ...pageOf(page), ...NEWEST_FIRST },
      );
      return { runs: await Promise.all(runs.map((run) => withOutcome(context, run))), total };
    },
  },
  RecurringRun: {
    order: ({ orderId }, _args, context) => (orderId ? context.load(ordersById, orderId) : null),
  },
};
