import { requestWorkflowId } from '../../shared/after-sale/messages.js';
import { replacementAmounts } from '../../shared/after-sale/replacement-line.js';
import { Claim, Order, OrderLine } from '../../shared/db/entities/index.js';
import { creditHolder } from '../../shared/db/reads/credit.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { Decimal, sum, toAmount, type Amount } from '../../shared/money/money.js';
import { leftToRefund, splitRefund } from '../../shared/orders/funds.js';
import type { PlacedOrder } from '../../shared/orders/messages.js';
import { refundOfUnits } from '../../shared/orders/refunds.js';
import { toOutcome } from '../../shared/problems.js';
import { eventDataOf } from '../after-sale/requests.js';
import { raiseAttention } from '../attention/items.js';
import { addCredit } from '../credit/ledger.js';
import { publish } from '../events/publish.js';
import { returnTax } from '../orders/give-back.js';
import { pickLines } from '../orders/lines.js';
import { currentPayment, updateOrder, type OpenOrder } from '../orders/order-row.js';
import { creditedBuyer } from './credited-buyer.js';
import { placeReplacement, type ReplacedLine } from './replacement.js';

/** Marks the units as settled, and prices them at what was paid. */
async function takeUnits(open: OpenOrder, claim: Claim): Promise<{ lines: ReplacedLine[]; credit: Amount }> {
  const { currency } = open.order;
  const picked = pickLines(open.lines, claim.lines, (line) => line.requested, 'replace');
  const paid = picked.map(({ line, units }) => refundOfUnits(line, units, currency));
  for (const { line, units } of picked) {
    line.requested -= units;
    line.claimed += units;
  }
  await saveRows(
    open.tx,
    OrderLine,
    picked.map(({ line }) => line),
  );
  return {
    lines: picked.map(({ line: { sku, name, offers, unitPrice } }, index) => ({
      sku,
      name,
      offers,
      ...replacementAmounts(unitPrice, paid[index]!, currency),
    })),
    credit: toAmount(sum(paid.map(({ amount }) => amount)), currency),
  };
}

/** Books the credit against the order's money, so that no refund can give that back again. */
async function chargeToOrder(open: OpenOrder, credit: Amount): Promise<void> {
  const { order } = open;
  // The goods are replaced, so an invoice for them stays owed.
  const left = { ...leftToRefund(order, currentPayment(open)), unpaid: new Decimal(0) };
  const { creditBack, converted } = splitRefund(credit, left, true);
  await updateOrder(open, {
    creditReturned: toAmount(creditBack.plus(order.creditReturned), order.currency),
    convertedToCredit: toAmount(converted.plus(order.convertedToCredit), order.currency),
    claimedTotal: toAmount(sum([credit, order.claimedTotal]), order.currency),
  });
}

async function tellStaff(
  { tx, scope, order }: OpenOrder,
  claim: Claim,
  credit: Amount,
  cause: string,
): Promise<void> {
  await raiseAttention(tx, {
    kind: 'replacement_not_placed',
    subject: claim.id,
    message: `Claim ${claim.number} on order ${order.number} has no replacement. ${cause} The buyer keeps ${credit} ${order.currency} of store credit.`,
    orderId: order.id,
    workflowId: requestWorkflowId('claim', claim.id),
  });
  await publish(scope, 'claim.replacement_failed', order, { ...eventDataOf(claim), credit, cause });
}

/**
 * Issues the credit, places the replacement and pays for it, all in one transaction, so that the buyer cannot spend
 * the credit in between. Gives the replacement, or null where there can be none.
 */
export async function settleClaim(open: OpenOrder, claim: Claim): Promise<PlacedOrder | null> {
  const { tx, order } = open;
  if (claim.credit !== undefined) {
    if (!claim.replacementId) return null;
    const { id, number, channel, state } = await tx.findOneOrFail(Order, { id: claim.replacementId });
    return { id, number, channel, state };
  }

  const { lines, credit } = await takeUnits(open, claim);
  await chargeToOrder(open, credit);
  // The replacement is taxed as these units were, and the sale must be reported once.
  await returnTax(open, { taxLines: lines.flatMap(({ taxLines }) => taxLines) });
  const buyer = await creditedBuyer(tx, order);
  await addCredit(tx, {
    id: `claim:${claim.id}`,
    holder: creditHolder(buyer)!,
    currency: order.currency,
    amount: new Decimal(credit),
    reason: 'claim',
    orderId: order.id,
  });

  const { value: replacement, problems } = await toOutcome(() =>
    tx.transactional((db) => placeReplacement({ ...open.scope, db }, order, buyer, lines)),
  );
  const cause = problems?.map(({ message }) => message).join(' ');
  if (cause) await tellStaff(open, claim, credit, cause);
  await tx.nativeUpdate(
    Claim,
    { id: claim.id },
    { credit, replacementId: replacement?.id ?? null, replacementProblem: cause ?? null },
  );
  return replacement ?? null;
}
