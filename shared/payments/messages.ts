import type { NewPayment, PaymentSource } from '../strategies/payment.js';
import type { TransactionStatus } from './ledger.js';

export type Payer = Pick<NewPayment, 'email' | 'billingAddress' | 'shippingAddress' | 'ip'>;

/** Names a queued transaction, and carries what its row must not keep. */
export interface PaymentRequest {
  transactionId: string;
  source?: PaymentSource;
  payer?: Payer;
  /** What the buyer came back with, for a `continue`. */
  response?: string;
}

/** `pending` is a void or refund that was put off until later. */
export interface PaymentOutcome {
  status: TransactionStatus;
}

export const paymentWorkflowId = (transactionId: string): string => `payment-${transactionId}`;
