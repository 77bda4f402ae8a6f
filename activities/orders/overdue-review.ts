import type { StoredPayment } from '../../shared/db/reads/payments.js';
import { DAY_MS } from '../../shared/durations.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { currentPayment, type OpenOrder } from './order-row.js';

/** Authorize.net lets some holds lapse after five days, and tells nobody. */
const PATIENCE_MS = 2 * DAY_MS;

const overdueAt = ({ root }: StoredPayment) => root.createdAt.getTime() + PATIENCE_MS;

/** When staff should hear of a payment that the gateway holds for review, unless that time has come. */
export const reviewReminderTime = (payment: StoredPayment | undefined, now: number): number | null =>
  payment?.status === 'held_for_review' && overdueAt(payment) > now ? overdueAt(payment) : null;

export async function watchReview(open: OpenOrder): Promise<false> {
  const { id, number, state, fraudStatus } = open.order;
  const payment = currentPayment(open);
  if (!fraudStatus || !payment || overdueAt(payment) > open.now) return false;
  if (state === 'HeldForReview' && payment.status === 'held_for_review') {
    await raiseAttention(open.tx, {
      kind: 'review_overdue',
      subject: id,
      message: `The gateway has held the payment of order ${number} for two days, and nobody has reviewed it.`,
      orderId: id,
      workflowId: orderWorkflowId(id),
    });
  } else await resolveAttention(open.tx, [attentionId('review_overdue', id)]);
  return false;
}
