import { randomUUID } from 'node:crypto';
import { SYSTEM } from '../../shared/auth/caller.js';
import { calculateTotals, type LineAmounts } from '../../shared/checkout/totals.js';
import type { Buyer, Quote } from '../../shared/checkout/types.js';
import type { Order, OrderLine } from '../../shared/db/entities/index.js';
import { toAmount } from '../../shared/money/money.js';
import type { PlacedOrder } from '../../shared/orders/messages.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { writeOrder } from '../checkout/place-order.js';
import { findLines } from '../checkout/price-lines.js';
import { attemptOf } from '../checkout/purchase.js';
import { assertAllowed } from '../compliance/assert-allowed.js';
import { spendCredit } from '../credit/ledger.js';
import { reserveAtLeast, wantedStock } from '../inventory/reservations.js';

export type ReplacedLine = LineAmounts & Pick<OrderLine, 'sku' | 'name' | 'offers'>;

/** The same goods at the same price, shipped free and with no fee. Today's compliance rules still apply. */
async function quoteReplacement(
  scope: Scope,
  original: Order,
  buyer: Buyer,
  replaced: ReplacedLine[],
): Promise<Quote> {
  const { currency, pricesIncludeTax, shippingAddress, billingAddress } = original;
  const items = await findLines(
    scope,
    buyer,
    replaced,
    new Map(replaced.map(({ sku, offers }) => [sku, offers])),
  );
  const purchase = { buyer, shippingAddress, billingAddress, lines: replaced, byStaff: true };
  await assertAllowed(scope, items, attemptOf(purchase, { final: true }));

  const lines = items.map((item, index) => ({ ...item, ...replaced[index]! }));
  const shipping = original.shipping && {
    ...original.shipping,
    amount: toAmount('0', currency),
    taxLines: [],
  };
  const totals = calculateTotals({ lines, shipping }, currency);
  return {
    currency,
    pricesIncludeTax,
    buyer,
    shippingAddress,
    billingAddress,
    lines,
    shipping,
    fees: [],
    promotions: [],
    terms: { promotions: [], fees: [] },
    totals,
    creditTotal: totals.grandTotal,
  };
}

/** Paid wholly with store credit. It refuses where the goods are short or barred. */
export async function placeReplacement(
  scope: Scope,
  original: Order,
  buyer: Buyer,
  lines: ReplacedLine[],
): Promise<PlacedOrder> {
  const orderId = randomUUID();
  const quote = await quoteReplacement(scope, original, buyer, lines);
  await spendCredit(scope.db, orderId, quote);
  await reserveAtLeast(scope, orderId, wantedStock(quote.lines), quote.shippingAddress);
  return writeOrder(scope, { orderId, quote, plan: {}, replacesOrderId: original.id }, SYSTEM);
}
