import { Refund } from '../../shared/db/entities/index.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { isReversal, type Payment } from '../../shared/payments/ledger.js';
import { attentionId, resolveAttention } from '../attention/items.js';
import type { OpenOrder } from './order-row.js';

export async function resolveFailedReversals({ tx }: OpenOrder, payments: Payment[]): Promise<void> {
  const items = payments
    .flatMap(({ followUps }) => followUps.filter((row) => isReversal(row) && row.status === 'failed'))
    .map(({ id }) => attentionId('reversal_failed', id));
  if (items.length > 0) await resolveAttention(tx, items);
}

/** Books that money which was granted to the card has gone back as store credit instead. */
export async function regrantAsCredit(
  { tx, order }: OpenOrder,
  refunds: Refund[],
  amount: Decimal,
): Promise<void> {
  let rest = amount;
  for (const { id, amount: granted, creditAmount } of refunds) {
    const part = Decimal.min(rest, new Decimal(granted).minus(creditAmount));
    if (part.isZero()) continue;
    await tx.nativeUpdate(
      Refund,
      { id },
      { creditAmount: toAmount(part.plus(creditAmount), order.currency) },
    );
    rest = rest.minus(part);
  }
}
