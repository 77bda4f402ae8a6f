import type { PaymentTransaction } from '../../shared/db/entities/index.js';
import type { StoredPayment } from '../../shared/db/reads/payments.js';
import { problem, Refusal, type Problem } from '../../shared/problems.js';

/** Why a movement failed, in words for the buyer. The gateway's own error is for staff, so it is left out. */
export const paymentProblem = ({ details }: PaymentTransaction, field?: string): Problem =>
  details.failure === 'error'
    ? problem('PAYMENT_UNAVAILABLE', 'The payment could not be processed. Nothing was charged.', field)
    : problem('PAYMENT_DECLINED', details.message ?? 'The payment was declined.', field);

/** Refuses unless the payment stands, along with any capture that was tried. */
export function assertFunded(payment: StoredPayment | undefined): asserts payment is StoredPayment {
  if (!payment) throw new Error('The payment was never queued');
  const failedCapture = payment.followUps.find(
    ({ type, status }) => type === 'capture' && status === 'failed',
  );
  if (!failedCapture && ['authorized', 'captured', 'held_for_review'].includes(payment.status)) return;
  throw new Refusal([paymentProblem(failedCapture ?? payment.root, 'payment')]);
}
