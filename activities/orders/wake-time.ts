import type { StoredPayment } from '../../shared/db/reads/payments.js';
import { renewalTime } from '../../shared/orders/renewal.js';
import { isOpen } from '../../shared/payments/ledger.js';
import { reviewReminderTime } from './overdue-review.js';

/**
 * When an order must next be reviewed: for its payment, or at one of the `others`. A time that passed during
 * the last review must still wake it, and one that was dealt with must not. A new order has had no review.
 */
export function wakeTime(
  payment: StoredPayment | undefined,
  lastReview = { openedAt: 0, now: 0 },
  others: Array<number | null> = [],
): number | null {
  const renewAt = payment && isOpen(payment) ? renewalTime(payment.root) : null;
  const times = [
    renewAt !== null && renewAt > lastReview.openedAt ? renewAt : null,
    reviewReminderTime(payment, lastReview.now),
    ...others,
  ].filter((time) => time !== null);
  return times.length > 0 ? Math.min(...times) : null;
}
