import type { Actor } from '../../shared/auth/caller.js';
import type { TaxLine } from '../../shared/checkout/types.js';
import { TaxRefund } from '../../shared/db/entities/index.js';
import { creditHolder } from '../../shared/db/reads/credit.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import { taxesToReturn, type TaxReturn } from '../../shared/tax/returns.js';
import { addCredit } from '../credit/ledger.js';
import { recordEvent } from './events.js';
import { updateOrder, type OpenOrder } from './order-row.js';

/** Puts money into the buyer's store credit: what they paid from it, and card money that they take this way. */
export async function returnAsCredit(
  open: OpenOrder,
  { id, actor }: { id: string; actor: Actor },
  { creditBack, converted = new Decimal(0) }: { creditBack: Decimal; converted?: Decimal },
): Promise<void> {
  const { tx, order } = open;
  const { id: orderId, currency } = order;
  const amount = creditBack.plus(converted);
  if (amount.isZero()) return;
  const holder =
    creditHolder(order) ?? refuse('INVALID_INPUT', 'A guest has no store credit.', 'toStoreCredit');
  await addCredit(tx, {
    id: `refund:${orderId}:${id}`,
    holder,
    currency,
    amount,
    reason: 'refund',
    orderId,
    actor,
  });
  await updateOrder(open, {
    creditReturned: toAmount(creditBack.plus(order.creditReturned), currency),
    convertedToCredit: toAmount(converted.plus(order.convertedToCredit), currency),
  });
  await recordEvent(
    tx,
    orderId,
    actor,
    'credited',
    `${toAmount(amount, currency)} ${currency} went to store credit.`,
  );
}

/** Books the tax that goes back with a refund or a cancellation, for the tax report. */
export async function returnTax({ tx, order, lines }: OpenOrder, share: TaxReturn): Promise<void> {
  const { id: orderId, currency, shipping, fees } = order;
  const charged: TaxLine[] = [...lines, ...fees, ...(shipping ? [shipping] : [])].flatMap(
    ({ taxLines }) => taxLines,
  );
  if (charged.length === 0) return;
  const taxes = taxesToReturn(charged, await tx.find(TaxRefund, { orderId }), share, currency);
  await saveRows(
    tx,
    TaxRefund,
    taxes.map((tax) => ({ ...tax, orderId })),
  );
}
