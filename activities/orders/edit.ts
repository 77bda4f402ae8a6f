import type { Quote } from '../../shared/checkout/types.js';
import { OrderLine, StepResult, type PendingEdit } from '../../shared/db/entities/index.js';
import { Decimal } from '../../shared/money/money.js';
import { amountDue, dueOf } from '../../shared/orders/funds.js';
import type { OrderCommand } from '../../shared/orders/messages.js';
import { refuse } from '../../shared/problems.js';
import { takeCreditLine } from '../b2b/credit-line.js';
import { assertWithinLimit } from '../b2b/edits.js';
import { updateOffline } from '../b2b/offline-funds.js';
import { publish } from '../events/publish.js';
import { releaseStock, reserveAtLeast, wantedStock } from '../inventory/reservations.js';
import { paymentProblem } from '../payments/funding.js';
import { recordEvent } from './events.js';
import { returnAsCredit } from './give-back.js';
import { describeLines, quotedColumns, writeLines } from './lines.js';
import { currentPayment, updateOrder, type OpenOrder } from './order-row.js';
import { queueAuthorization } from './reauthorize.js';

/** Holds the stock for both the old and the new lines, and queues a new authorization where the total needs one. */
export async function beginEdit(
  open: OpenOrder,
  { id: commandId, change, actor }: OrderCommand<'modify'>,
  quote: Quote,
): Promise<void> {
  const { order } = open;
  const due = dueOf(quote);
  const total = new Decimal(due);
  await assertWithinLimit(open, actor, quote);
  if (order.offline) {
    const { id: orderId, account, currency } = order;
    await takeCreditLine(open.tx, { orderId, account: account!, currency, balance: due });
  }
  const held = order.offline ? due : currentPayment(open)!.root.amount;
  if (total.gt(held) && !order.cardId) {
    refuse(
      'PAYMENT_UNAVAILABLE',
      `The card was not kept, so what it pays cannot rise above ${held} ${order.currency}.`,
    );
  }
  await reserveAtLeast(open.scope, order.id, wantedStock(quote.lines, change.lines), quote.shippingAddress);
  const needsNewHold = order.cardId && total.gt(0) && !total.eq(amountDue(order)) && !total.eq(held);
  const transactionId = needsNewHold ? await queueAuthorization(open, commandId, due, actor) : undefined;
  await updateOrder(open, { pendingEdit: { commandId, quote, transactionId, actor } });
}

/** Makes the edit where a hold covers its total, and otherwise leaves the order as it was and stores why. */
export async function finishEdit(
  open: OpenOrder,
  { commandId, quote, transactionId, actor }: PendingEdit,
): Promise<void> {
  const { tx, order } = open;
  const { grandTotal } = quote.totals;
  const fresh = open.payments.find(({ root }) => root.id === transactionId);
  const funding = fresh?.status === 'authorized' ? fresh : currentPayment(open);
  const due = new Decimal(dueOf(quote));
  // An order on terms has no hold, and took its credit when the edit began.
  const isCovered = !funding || due.lte(funding.root.amount);
  const kept = isCovered ? quote.lines : open.lines;
  await releaseStock(tx, order.id, new Map(kept.map(({ variantId, quantity }) => [variantId, quantity])));

  if (!isCovered) {
    await updateOrder(open, { pendingEdit: null });
    await tx.nativeUpdate(
      StepResult,
      { id: commandId },
      { outcome: { problems: [paymentProblem(fresh!.root.details)] } },
    );
    return;
  }
  await tx.nativeDelete(OrderLine, { orderId: order.id });
  await writeLines(tx, order.id, quote.lines);
  const paymentId = due.isZero() ? null : funding?.root.id;
  // Credit beyond the new total goes back, and then counts as never having been paid.
  await returnAsCredit(
    open,
    { id: commandId, actor },
    { creditBack: new Decimal(order.creditTotal).minus(quote.creditTotal) },
  );
  const credit = { creditTotal: quote.creditTotal, creditReturned: order.creditReturned };
  await updateOrder(open, { ...quotedColumns(quote), ...credit, paymentId, pendingEdit: null });
  if (order.offline) await updateOffline(open, { amount: dueOf(quote) });
  const message = `Edited to ${describeLines(quote.lines)}; the total went from ${order.grandTotal} to ${grandTotal} ${order.currency}.`;
  const before = {
    lines: open.lines.map(({ sku, quantity }) => ({ sku, quantity })),
    shippingAddress: order.shippingAddress,
  };
  await recordEvent(tx, order.id, actor, 'modified', message, { before });
  await publish(open.scope, 'order.modified', open.order, {});
}
