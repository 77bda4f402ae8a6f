import { SYSTEM } from '../../shared/auth/caller.js';
import { AttentionItem } from '../../shared/db/entities/index.js';
import { amountDue, paymentStatusOf } from '../../shared/orders/funds.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { isClosed, isWithheld } from '../../shared/orders/states.js';
import { isOpen, isReversal } from '../../shared/payments/ledger.js';
import { raiseAttention, resolveAttention } from '../attention/items.js';
import { stateAfterHold } from '../b2b/waits.js';
import { queueFollowUp } from '../payments/queue.js';
import { closeOrder } from './close.js';
import { resolveFailedReversals } from './failed-refunds.js';
import { currentPayment, updateOrder, type OpenOrder, type ReviewRule } from './order-row.js';
import { renewIfDue } from './reauthorize.js';
import { moveOrder } from './transition.js';

export const followPaymentStatus: ReviewRule = async (open) => {
  const paymentStatus = paymentStatusOf(open.order, currentPayment(open));
  if (paymentStatus !== open.order.paymentStatus) await updateOrder(open, { paymentStatus });
  return false;
};

const isLost = ({ order }: OpenOrder) => order.paymentStatus === 'failed' || order.paymentStatus === 'voided';

export const endHold: ReviewRule = async (open) => {
  const { state, paymentStatus, awaitsReview } = open.order;
  if (state !== 'HeldForReview') return false;
  if (isLost(open)) {
    await closeOrder(open, 'Cancelled', {
      id: 'rejected',
      actor: SYSTEM,
      reason: 'The payment was rejected.',
    });
    return true;
  }
  if (awaitsReview || paymentStatus === 'held_for_review') return false;
  await updateOrder(open, { fraudStatus: 'released' });
  await moveOrder(open, await stateAfterHold(open.scope, open.order), SYSTEM);
  return true;
};

export const captureAfterHold: ReviewRule = async (open) => {
  const { capturesAtOnce, state, paymentStatus } = open.order;
  const payment = currentPayment(open);
  if (!capturesAtOnce || paymentStatus !== 'authorized' || isWithheld(state) || isClosed(state)) return false;
  if (!payment || payment.followUps.some(({ type }) => type === 'capture')) return false;
  await queueFollowUp(open.tx, 'at once', payment.root, 'capture', { amount: amountDue(open.order) });
  return true;
};

export const renewAuthorization: ReviewRule = async (open) => {
  const payment = currentPayment(open);
  return payment !== undefined && isOpen(payment) && !isClosed(open.order.state) && renewIfDue(open, payment);
};

/** Only after its successor stands is a hold let go, so the order is never unfunded. */
export const voidReplacedHolds: ReviewRule = async (open) => {
  const replaced = open.payments.find(
    (payment) =>
      payment.root.id !== open.order.paymentId && isOpen(payment) && !payment.followUps.some(isReversal),
  );
  if (replaced) await queueFollowUp(open.tx, 'replaced', replaced.root, 'void');
  return replaced !== undefined;
};

export const watchFunding: ReviewRule = async (open) => {
  const { id, number, state, paymentStatus, paymentId = id, capturesAtOnce } = open.order;
  const captureFailed = capturesAtOnce && paymentStatus === 'authorized' && !isWithheld(state);
  if (!isClosed(state) && (isLost(open) || captureFailed)) {
    const message = `Order ${number} is ${state}, but its payment ${captureFailed ? 'could not be captured' : `is ${paymentStatus}`}.`;
    await raiseAttention(open.tx, {
      kind: 'order_unfunded',
      subject: paymentId,
      message,
      orderId: id,
      workflowId: orderWorkflowId(id),
    });
  } else {
    // Worries about a payment end when it is taken, replaced or no longer needed.
    const stillWorrying = !isClosed(state) && currentPayment(open)?.captured.isZero();
    const items = await open.tx.find(AttentionItem, {
      orderId: id,
      kind: ['order_unfunded', 'authorization_expiring'],
      resolvedAt: null,
    });
    const over = items.map((item) => item.id).filter((item) => !(stillWorrying && item.endsWith(paymentId)));
    if (over.length > 0) await resolveAttention(open.tx, over);
  }
  return false;
};

/** Left open, the item would have staff return money that is back already. */
export const closeFailedReversals: ReviewRule = async (open) => {
  const returned = open.payments.filter(({ status }) => status === 'voided' || status === 'refunded');
  await resolveFailedReversals(open, returned);
  return false;
};
