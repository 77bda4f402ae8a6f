import { isSamePlace } from '../../shared/addresses/address.js';
import type { Actor } from '../../shared/auth/caller.js';
import { exceededLimit } from '../../shared/b2b/approval.js';
import type { Quote } from '../../shared/checkout/types.js';
import { Account } from '../../shared/db/entities/index.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import type { OpenOrder } from '../orders/order-row.js';

function onlyTakesAway({ order, lines }: OpenOrder, quote: Quote): boolean {
  const before = new Map(lines.map(({ sku, quantity }) => [sku, quantity]));
  const [from, to] = [order.shippingAddress, quote.shippingAddress];
  return (
    new Decimal(quote.totals.grandTotal).lte(order.grandTotal) &&
    quote.lines.every(({ sku, quantity }) => quantity <= (before.get(sku) ?? 0)) &&
    (from && to ? isSamePlace(from, to) : !to)
  );
}

/** Above their limit an editor may only take away, since other goods or another address are not what was approved. */
export async function assertWithinLimit(open: OpenOrder, actor: Actor, quote: Quote): Promise<void> {
  const { account: code, currency } = open.order;
  if (actor.kind !== 'customer' || !code || onlyTakesAway(open, quote)) return;
  const account = await open.tx.findOne(Account, { code });
  const limit = exceededLimit(account, actor.userId, quote.totals.grandTotal, currency);
  if (limit === undefined) return;
  refuse(
    'SPENDING_LIMIT_EXCEEDED',
    `The total would be ${quote.totals.grandTotal} ${currency}, above your limit of ${toAmount(limit, currency)}. Ask an owner or admin to make this edit.`,
  );
}
