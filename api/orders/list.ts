import type { FilterQuery } from '@mikro-orm/postgresql';
import { Order, User } from '../../shared/db/entities/index.js';
import type { Context } from '../context.js';
import type { QueryOrdersArgs } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { isOrderNumber, visibleTo } from './reads.js';

/** Each has an index. */
const SORT_KEYS = {
  number: 'number',
  placed_at: 'placedAt',
  email: 'email',
  account: 'account',
  po_number: 'poNumber',
  state: 'state',
  payment_status: 'paymentStatus',
  channel: 'channel',
  grand_total: 'grandTotal',
} as const;

export function ordersMatching(text: string | null | undefined): FilterQuery<Order> {
  const search = text?.trim();
  if (!search) return {};
  return {
    $or: isOrderNumber(search)
      ? [{ number: search }, { poNumber: search }]
      : [{ email: { $ilike: containing(search) } }, { poNumber: { $ilike: containing(search) } }],
  };
}

export async function listOrders(
  { db, caller }: Context,
  args: Partial<QueryOrdersArgs>,
  among: FilterQuery<Order> = {},
) {
  const filters = [visibleTo(caller), among, ordersMatching(args.search)];
  for (const key of ['state', 'paymentStatus', 'channel', 'account'] as const)
    if (args[key]) filters.push({ [key]: args[key] });
  if (args.customerEmail) {
    const email = args.customerEmail.trim().toLowerCase();
    const customer = await db.findOne(User, { email, kind: 'customer' });
    filters.push(customer ? { $or: [{ email }, { customerId: customer.id }] } : { email });
  }
  if (args.from) filters.push({ placedAt: { $gte: args.from } });
  if (args.to) filters.push({ placedAt: { $lt: args.to } });
  // Ties go the same way as the key, so that an index on both is read in one direction.
  const number = args.sortBy && args.sortDir !== 'DESC' ? 'asc' : 'desc';
  const [orders, total] = await db.findAndCount(
    Order,
    { $and: filters },
    { ...pageOf(args), orderBy: sortOf(args, SORT_KEYS, { number }) },
  );
  return { orders, total };
}
