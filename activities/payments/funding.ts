import type { PaymentPlan } from '../../shared/checkout/messages.js';
import type { TransactionDetails } from '../../shared/db/entities/index.js';
import type { StoredPayment } from '../../shared/db/reads/payments.js';
import { problem, Refusal, refuse, type Problem } from '../../shared/problems.js';
import type { CardDetails } from '../../shared/strategies/payment.js';

/** Why a movement failed, in words for the buyer. The gateway's own error is for staff, so it is left out. */
export const paymentProblem = ({ failure, message }: TransactionDetails, field?: string): Problem =>
  failure === 'error'
    ? problem('PAYMENT_UNAVAILABLE', 'The payment could not be processed. Nothing was charged.', field)
    : problem('PAYMENT_DECLINED', message ?? 'The payment was declined.', field);

export function assertBrand(
  card: CardDetails | undefined,
  brands: string[] | undefined,
  field: string,
): void {
  if (!card?.brand || !brands || brands.includes(card.brand)) return;
  refuse('PAYMENT_DECLINED', `This card is ${card.brand}. Use ${brands.join(', ')}.`, field);
}

/** Refuses unless the payment stands, along with any capture that was tried, and its card meets the method's rules. */
export function assertFunded(
  payment: StoredPayment | undefined,
  rules: Pick<PaymentPlan, 'cardBrands' | 'requiresCvv'>,
): asserts payment is StoredPayment {
  if (!payment) throw new Error('The payment was never queued');
  const failedCapture = payment.followUps.find(
    ({ type, status }) => type === 'capture' && status === 'failed',
  );
  if (failedCapture || !['authorized', 'captured', 'held_for_review'].includes(payment.status)) {
    throw new Refusal([paymentProblem((failedCapture ?? payment.root).details, 'payment')]);
  }
  const { card, cvv } = payment.root.details;
  assertBrand(card, rules.cardBrands, 'payment');
  // A kept card has no security code to send.
  if (rules.requiresCvv && (cvv === 'mismatch' || (cvv === 'missing' && !payment.root.cardId))) {
    refuse('PAYMENT_DECLINED', "The card's security code is wrong or missing.", 'payment');
  }
}
