import type { FilterQuery } from '@mikro-orm/postgresql';
import { can, managesAccount, type Caller } from '../../shared/auth/caller.js';
import {
  Checkout,
  Fulfillment,
  Order,
  OrderLine,
  type PaymentTransaction,
} from '../../shared/db/entities/index.js';
import { readTransactions } from '../../shared/db/reads/payments.js';
import { findRows } from '../../shared/db/rows.js';
import { byCode } from '../../shared/db/store-settings.js';
import { uuid } from '../../shared/input/fields.js';
import { isKeyedHash } from '../../shared/runtime/keys.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { groupBy, type Batch, type Context } from '../context.js';

export const isOrderNumber = (text: string): boolean => /^\d{1,18}$/.test(text);

/** The orders that the caller may see. A guest sees none: theirs is reached through its checkout. */
export function visibleTo(caller: Caller): FilterQuery<Order> {
  if (can(caller, 'orders.view')) return {};
  const { userId: customerId, membership } = caller;
  if (!customerId) return { id: [] };
  // What someone bought for an account stays with the account when they leave it.
  const personal = { customerId, account: null };
  if (!membership) return personal;
  const { account, location } = membership;
  if (managesAccount(membership)) return { $or: [personal, { account }] };
  return { $or: [personal, { account, customerId }, ...(location ? [{ account, location }] : [])] };
}

export const findVisibleOrder = ({ db, caller }: Context, where: FilterQuery<Order>): Promise<Order | null> =>
  db.findOne(Order, { $and: [where, visibleTo(caller)] });

export const findOrderById = async (context: Context, id: string): Promise<Order | null> =>
  uuid.safeParse(id).success ? findVisibleOrder(context, { id }) : null;

/** Also the order of a checkout whose id the caller holds, which is a guest's only way to it. */
export async function findOwnOrder(
  context: Context,
  id: string,
  checkoutId?: string | null,
): Promise<Order | null> {
  const { db } = context;
  if (!uuid.safeParse(id).success) return null;
  const holdsIt =
    isKeyedHash(checkoutId ?? '') && (await db.count(Checkout, { id: checkoutId!, orderId: id })) > 0;
  return holdsIt ? db.findOne(Order, { id }) : findVisibleOrder(context, { id });
}

/** Checks nothing: for fields that have decided on access already. */
export const ordersById: Batch<Order | undefined> = async ({ db }, ids) => {
  const orders = await findRows(db, Order, { id: ids });
  return ids.map((id) => orders.find((order) => order.id === id));
};

export const linesByOrder: Batch<OrderLine[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await findRows(db, OrderLine, { orderId: ids }, { orderBy: 'position' }),
    (line) => line.orderId,
  );

export const transactionsByOwner: Batch<PaymentTransaction[]> = async ({ db }, ids) =>
  groupBy(ids, await readTransactions(db, ids), (row) => row.ownerId);

/** A release or a continuation shows only in the status of the payment that it decided. */
export const shownTransactions = async ({ id }: { id: string }, _args: unknown, context: Context) =>
  (await context.load(transactionsByOwner, id)).filter(
    ({ type }) => type !== 'release' && type !== 'continue',
  );

export const OLDEST_FIRST = { orderBy: { createdAt: 'asc' } } as const;

export const fulfillmentsByOrder: Batch<Fulfillment[]> = async ({ db }, ids) =>
  groupBy(ids, await db.find(Fulfillment, { orderId: [...ids] }, OLDEST_FIRST), (row) => row.orderId);

/** The order's channel decides, whichever one the request names. */
export const scopeOf = ({ channel }: Order, { engine, db, settings }: Context): Scope => ({
  engine,
  db,
  settings,
  channel: byCode(settings.channels, channel)!,
});
