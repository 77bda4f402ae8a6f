import type { Actor } from '../../shared/auth/caller.js';
import { newOfflineFunds } from '../../shared/b2b/offline.js';
import { isPaid, NO_COMMISSION } from '../../shared/commissions/earnings.js';
import { Cart, Checkout, Order } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { updateRows } from '../../shared/db/rows.js';
import { insertNumbered } from '../../shared/db/save-rows.js';
import { strictest } from '../../shared/fraud/verdicts.js';
import { dueOf, paymentStatusOf } from '../../shared/orders/funds.js';
import type { PlacedOrder } from '../../shared/orders/messages.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { beginWaits, stateAfterHold } from '../b2b/waits.js';
import { markSaved } from '../cards/saved-cards.js';
import { publish } from '../events/publish.js';
import { recordEvent } from '../orders/events.js';
import { quotedColumns, writeLines } from '../orders/lines.js';
import { openOrder } from '../orders/order-row.js';
import { fireTransitionHook } from '../orders/transition.js';
import { wakeTime } from '../orders/wake-time.js';
import { assertFunded } from '../payments/funding.js';
import { asksForReview, fraudVerdictsOf } from '../screening/fraud.js';
import type { QuotedCheckout } from './checkout-row.js';

interface Draft
  extends Pick<QuotedCheckout, 'orderId' | 'quote'>, Partial<Pick<Checkout, 'cardId' | 'verdicts'>> {
  plan: Partial<QuotedCheckout['plan']>;
  replacesOrderId?: string;
  /** The workflow's time, from which the order's deadlines count. */
  now?: number;
}

/** Its stock and credit must be held already. */
export async function writeOrder(scope: Scope, draft: Draft, actor: Actor): Promise<PlacedOrder> {
  const { db: tx } = scope;
  const { orderId: id, cardId, quote, plan, verdicts } = draft;
  const channel = scope.channel.code;
  const [payment] = plan.payment ? await readPayments(tx, id) : [];
  if (plan.payment) assertFunded(payment, plan.payment);
  const { buyer, currency, pricesIncludeTax } = quote;
  const awaitsReview = asksForReview(verdicts);
  const fraudVerdicts = fraudVerdictsOf(verdicts);
  const isHeld = awaitsReview || payment?.status === 'held_for_review';
  const credit = {
    creditTotal: quote.creditTotal,
    creditReturned: '0',
    convertedToCredit: '0',
    claimedTotal: '0',
  };
  const offline = plan.offline && newOfflineFunds(plan.offline, dueOf(quote));
  const order = {
    ...quotedColumns(quote),
    ...credit,
    terms: quote.terms,
    id,
    channel,
    currency,
    pricesIncludeTax,
    state: 'Created',
    email: buyer.email!,
    customerId: buyer.customerId,
    account: buyer.account,
    paymentStatus: paymentStatusOf({ ...credit, offline }, payment),
    paymentMethod: (plan.payment ?? offline)?.method,
    offline,
    approval: plan.approval && { ...plan.approval, status: 'pending' as const },
    poNumber: plan.poNumber,
    paymentId: payment?.root.id,
    cardId,
    capturesAtOnce: plan.payment?.capturesAtOnce ?? false,
    renewals: 0,
    awaitsReview,
    fraudStatus: isHeld
      ? ('held_for_review' as const)
      : fraudVerdicts.length > 0
        ? ('clear' as const)
        : undefined,
    fraudDecision: strictest(fraudVerdicts.map(({ decision }) => decision)),
    fraudVerdicts,
    replacesOrderId: draft.replacesOrderId,
  };
  const state = isHeld ? 'HeldForReview' : await stateAfterHold(scope, order);

  const commission =
    draft.replacesOrderId || (buyer.account && !buyer.salesRep && isPaid(order)) ? NO_COMMISSION : undefined;

  if (plan.payment?.newCard === 'saved') {
    const { account, location, customerId } = buyer;
    await markSaved(tx, cardId!, account ? { account, location } : { customerId });
  }
  const number = await insertNumbered(tx, Order, { ...order, state, commission });
  await writeLines(tx, id, quote.lines);
  await recordEvent(tx, id, actor, 'placed', `Placed for ${order.grandTotal} ${currency}.`, { state });
  await publish(scope, 'order.placed', { ...order, number, state }, {});
  await fireTransitionHook(scope, order, state, actor);
  if (offline || plan.approval) {
    await beginWaits(await openOrder(scope.engine, tx, id, draft.now));
    // With no time to wake at, the order's workflow looks at once.
    return { id, number, channel, state };
  }

  // No capture will come to book the commission, so the order must look for itself.
  return { id, number, channel, state, wakeAt: buyer.salesRep && isPaid(order) ? 0 : wakeTime(payment) };
}

export async function placeOrder(
  scope: Scope,
  checkout: QuotedCheckout,
  actor: Actor,
  now: number,
): Promise<PlacedOrder> {
  const { db: tx } = scope;
  const { orderId: id, cartId, channel } = checkout;
  if (checkout.status === 'placed') {
    const { number, state } = await tx.findOneOrFail(Order, { id });
    return { id, number, channel, state };
  }
  const placed = await writeOrder(scope, { ...checkout, now }, actor);
  await updateRows(tx, Checkout, { id: checkout.id }, { status: 'placed', action: null });
  if (cartId) await tx.nativeUpdate(Cart, { id: cartId }, { status: 'ordered' });
  return placed;
}
