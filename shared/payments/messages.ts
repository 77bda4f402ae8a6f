import { defineSignal } from '@temporalio/workflow';
import type { NewPayment } from '../strategies/payment.js';
import type { TransactionStatus } from './ledger.js';

type Payer = Pick<NewPayment, 'email' | 'billingAddress' | 'shippingAddress' | 'ip'>;

/** Names a queued transaction, and carries what its row must not keep. */
export interface PaymentRequest {
  transactionId: string;
  /** The one-time token, where the row names no kept card. */
  token?: string;
  payer?: Payer;
  /** What the buyer came back with, for a `continue`. */
  response?: string;
}

/** `pending` is a void or refund that was put off until later. */
export interface PaymentOutcome {
  status: TransactionStatus;
}

export const PAYMENT_WORKFLOW = 'paymentWorkflow';
export const paymentWorkflowId = (transactionId: string): string => `payment-${transactionId}`;

/** Tells a checkout or an order to ask the gateway how its payment stands. It carries no claim of its own. */
export const paymentChanged = defineSignal('paymentChanged');

export const RECONCILE_WORKFLOW = 'reconcileWorkflow';
export const TEST_CONNECTION_WORKFLOW = 'testConnectionWorkflow';

export interface Reconciled {
  checked: number;
  voided: number;
  differences: number;
}
