import { mergeLines } from '../../shared/checkout/lines.js';
import type { Quote } from '../../shared/checkout/types.js';
import { Order, OrderLine, StepResult, type PendingEdit } from '../../shared/db/entities/index.js';
import { Decimal } from '../../shared/money/money.js';
import type { OrderChanges, OrderCommand } from '../../shared/orders/messages.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { resolveBuyer } from '../accounts/buyer.js';
import { assertExpectedTotal, buildQuote } from '../checkout/build-quote.js';
import { priceLines } from '../checkout/price-lines.js';
import { releaseStock, reserveAtLeast, wantedStock } from '../inventory/reservations.js';
import { paymentProblem } from '../payments/funding.js';
import { recordEvent } from './events.js';
import { describeLines, quotedColumns, writeLines } from './lines.js';
import { currentPayment, readLines, updateOrder, type OpenOrder } from './order-row.js';
import { queueAuthorization } from './reauthorize.js';

/** Prices the order as it would be. Lines that it has keep their price; shipping and tax are today's. */
export async function quoteEdit(
  engine: Engine,
  orderId: string,
  change: OrderChanges['modify'],
): Promise<Quote> {
  const order = await engine.db.findOneOrFail(Order, { id: orderId });
  const current = await readLines(engine.db, orderId);
  const today = await openScope(engine, order.channel);
  const scope = { ...today, channel: { ...today.channel, pricesIncludeTax: order.pricesIncludeTax } };

  const lines = change.lines ?? current.map(({ sku, quantity }) => ({ sku, quantity }));
  const wanted = new Map(mergeLines(lines).map(({ sku, quantity }) => [sku, quantity]));
  const prices = new Map(current.map(({ sku, unitPrice }) => [sku, unitPrice]));
  // What has left the catalogue since may stay in the order, but not grow.
  const notRaised = current.filter(({ sku, quantity }) => (wanted.get(sku) ?? 0) <= quantity);
  const items = await priceLines(
    scope,
    lines,
    new Map(notRaised.map(({ sku, unitPrice }) => [sku, unitPrice])),
  );

  const { email, customerId, account, location, billingAddress } = order;
  const who = { email, customerId, account, location, keepsLocation: true };
  const { buyer, shippingAddress } = await resolveBuyer(
    engine.db,
    who,
    change.shippingAddress ?? order.shippingAddress,
  );
  const purchase = {
    lines,
    buyer,
    shippingAddress,
    billingAddress,
    shippingMethod: change.shippingMethod ?? order.shipping?.code,
  };
  const priced = items.map((item) => ({ ...item, unitPrice: prices.get(item.sku) ?? item.unitPrice }));
  const quote = await buildQuote(scope, purchase, priced, { final: true });
  assertExpectedTotal(quote, change.expectedTotal);
  return quote;
}

/** Holds the stock for both the old and the new lines, and queues a new authorization where the total needs one. */
export async function beginEdit(
  open: OpenOrder,
  { id: commandId, change, actor }: OrderCommand<'modify'>,
  quote: Quote,
): Promise<void> {
  const { order } = open;
  const total = new Decimal(quote.totals.grandTotal);
  const held = currentPayment(open)!.root.amount;
  if (total.gt(held) && !order.cardId) {
    refuse(
      'PAYMENT_UNAVAILABLE',
      `The card was not kept, so the total cannot rise above ${held} ${order.currency}.`,
    );
  }
  await reserveAtLeast(open.scope, order.id, wantedStock(quote.lines, change.lines), quote.shippingAddress);
  const needsNewHold = order.cardId && total.gt(0) && !total.eq(order.grandTotal) && !total.eq(held);
  const transactionId = needsNewHold
    ? await queueAuthorization(open, commandId, quote.totals.grandTotal, actor)
    : undefined;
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
  const funding = fresh?.status === 'authorized' ? fresh : currentPayment(open)!;
  const isCovered = new Decimal(grandTotal).lte(funding.root.amount);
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
  const paymentId = new Decimal(grandTotal).isZero() ? null : funding.root.id;
  await updateOrder(open, { ...quotedColumns(quote), paymentId, pendingEdit: null });
  const message = `Edited to ${describeLines(quote.lines)}; the total went from ${order.grandTotal} to ${grandTotal} ${order.currency}.`;
  const before = {
    lines: open.lines.map(({ sku, quantity }) => ({ sku, quantity })),
    shippingAddress: order.shippingAddress,
  };
  await recordEvent(tx, order.id, actor, 'modified', message, { before });
}
