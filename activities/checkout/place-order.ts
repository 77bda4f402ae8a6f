import type { Actor } from '../../shared/auth/caller.js';
import type { Db } from '../../shared/db/database.js';
import { Cart, Checkout, Order } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import type { PlacedOrder } from '../../shared/orders/messages.js';
import { recordEvent } from '../orders/events.js';
import { writeLines } from '../orders/lines.js';
import { assertFunded } from '../payments/funding.js';
import type { QuotedCheckout } from './checkout-row.js';

const placed = ({ id, number, channel, state }: Order): PlacedOrder => ({ id, number, channel, state });

export async function placeOrder(tx: Db, checkout: QuotedCheckout, actor: Actor): Promise<PlacedOrder> {
  const { id, orderId, cartId, channel, quote, plan } = checkout;
  if (checkout.status === 'placed') return placed(await tx.findOneOrFail(Order, { id: orderId }));

  const [payment] = plan.payment ? await readPayments(tx, orderId) : [];
  if (plan.payment) assertFunded(payment);
  const paymentStatus = payment?.status ?? 'not_required';
  const state = paymentStatus === 'held_for_review' ? 'HeldForReview' : 'AwaitingFulfillment';

  await tx.nativeUpdate(Checkout, { id }, { status: 'placed' });
  if (cartId) await tx.nativeUpdate(Cart, { id: cartId }, { status: 'ordered' });
  const { number } = await tx
    .createQueryBuilder(Order)
    .insert({
      id: orderId,
      channel,
      state,
      paymentStatus,
      paymentMethod: plan.payment?.method,
      email: quote.buyer.email!,
      customerId: quote.buyer.customerId,
      shippingAddress: quote.shippingAddress,
      billingAddress: quote.billingAddress,
      shipping: quote.shipping,
      currency: quote.currency,
      ...quote.totals,
    })
    .returning('number')
    .execute<{ number: string }>('get');
  await writeLines(tx, orderId, quote.lines);
  await recordEvent(
    tx,
    orderId,
    actor,
    'placed',
    `Placed for ${quote.totals.grandTotal} ${quote.currency}.`,
    { state },
  );
  return { id: orderId, number, channel, state };
}
