import type { Line } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { Decimal } from '../../shared/money/money.js';
import { dueOf } from '../../shared/orders/funds.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { takeCreditLine } from '../b2b/credit-line.js';
import { spendCredit } from '../credit/ledger.js';
import { reserveAtLeast, wantedStock } from '../inventory/reservations.js';
import { takeUses } from '../promotions/uses.js';
import type { QuotedCheckout } from './checkout-row.js';

/**
 * Takes coupon uses, store credit, credit on terms and stock, always in that order.
 * `asked` are the lines as the buyer gave them, for pointing at one that is short.
 */
export async function reserve(
  engine: Engine,
  tx: Db,
  { status, channel, orderId, quote, plan }: QuotedCheckout,
  asked?: Line[],
): Promise<void> {
  if (status === 'placed') return;
  const { buyer, currency, lines, shippingAddress } = quote;
  const onTerms = plan.offline?.kind === 'terms';
  const take = async (db: Db) => {
    await takeUses(db, orderId, quote);
    await spendCredit(db, orderId, quote);
    if (onTerms) {
      const wanted = { orderId, account: buyer.account!, currency, balance: dueOf(quote) };
      await takeCreditLine(db, wanted, 'payment.method');
    }
    const scope = await openScope(engine, channel, db);
    await reserveAtLeast(scope, orderId, wantedStock(lines, asked), shippingAddress);
  };
  // With more than stock to take, a savepoint makes it all or nothing.
  const takesMore = onTerms || quote.promotions.length > 0 || !new Decimal(quote.creditTotal).isZero();
  await (takesMore ? tx.transactional(take) : take(tx));
}
