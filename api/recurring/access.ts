import type { FilterQuery } from '@mikro-orm/postgresql';
import { can, managesAccount, type Caller } from '../../shared/auth/caller.js';
import { RecurringOrder } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import { isKeyedHash } from '../../shared/runtime/keys.js';
import type { Context } from '../context.js';

/** As with orders, what someone set up for an account stays with the account when they leave it. */
export function visibleTo(caller: Caller): FilterQuery<RecurringOrder> {
  if (can(caller, 'orders.view')) return {};
  const { userId: customerId, membership } = caller;
  const personal = { customerId, account: null };
  if (!membership) return personal;
  const { account } = membership;
  return { $or: [personal, managesAccount(membership) ? { account } : { account, customerId }] };
}

export const findVisible = async ({ db, caller }: Context, id: string): Promise<RecurringOrder | null> =>
  isKeyedHash(id) ? db.findOne(RecurringOrder, { $and: [{ id }, visibleTo(caller)] }) : null;

/** For pausing, resuming, skipping and cancelling. */
export async function findManaged(context: Context, id: string): Promise<RecurringOrder> {
  const { caller } = context;
  const row =
    (await findVisible(context, id)) ?? refuse('NOT_FOUND', 'There is no such recurring order.', 'id');
  if (caller.kind === 'staff' && !can(caller, 'orders.edit'))
    refuse('NOT_ALLOWED', 'This needs the permission orders.edit.');
  return row;
}

/** Its orders are placed in the buyer's name, so nobody else chooses what they hold or adds one. */
export async function findOwn(context: Context, id: string): Promise<RecurringOrder> {
  const row = await findManaged(context, id);
  if (row.customerId !== context.caller.userId)
    refuse('NOT_ALLOWED', 'Only its buyer can change or run a recurring order.');
  return row;
}
