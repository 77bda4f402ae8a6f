import { CancellationScope, condition, executeChild, log, sleep } from '@temporalio/workflow';
import {
  paymentWorkflowId,
  type PaymentOutcome,
  type PaymentRequest,
} from '../../shared/payments/messages.js';
import { local } from '../steps.js';
import { paymentWorkflow } from './payment.js';

const REVERSAL_PATIENCE = '20s';

/** Runs a queued transaction's payment workflow to its end, whatever becomes of the caller. */
export const runPayment = (request: PaymentRequest): Promise<PaymentOutcome> =>
  CancellationScope.nonCancellable(() =>
    executeChild(paymentWorkflow, {
      workflowId: paymentWorkflowId(request.transactionId),
      args: [request],
      parentClosePolicy: 'ABANDON',
    }),
  );

/**
 * Sends the voids and refunds that are due. A slow one goes on by itself, so that it holds nothing up.
 * Gives the time until the next is due, or null where none is pending.
 */
export async function sendDueReversals(ownerId: string): Promise<number | null> {
  const { due, waitMs } = await local.findReversals(ownerId);
  if (due.length === 0) return waitMs;
  for (const transactionId of due) {
    let ended = false;
    void runPayment({ transactionId })
      .catch((error: unknown) =>
        log.warn('A reversal did not run; it stays queued', { transactionId, error }),
      )
      .then(() => (ended = true));
    if (!(await condition(() => ended, REVERSAL_PATIENCE))) break;
  }
  return (await local.findReversals(ownerId)).waitMs;
}

/** Stays with the reversals until each is done, or is listed for staff. */
export async function finishReversals(ownerId: string, firstWaitMs: number | null): Promise<void> {
  for (let waitMs = firstWaitMs; waitMs !== null; waitMs = await sendDueReversals(ownerId))
    await sleep(waitMs);
}
