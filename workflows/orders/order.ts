import type { OrderWorkflowInput } from '../../shared/orders/messages.js';
import { finishReversals, sendDueReversals } from '../payments/run-payment.js';

/** Owns a placed order. With nothing to wait for it ends, and is opened again from the order's row. */
export async function orderWorkflow({ orderId }: OrderWorkflowInput): Promise<void> {
  await finishReversals(orderId, await sendDueReversals(orderId));
}
