import {
  CancellationScope,
  condition,
  executeChild,
  isCancellation,
  log,
  sleep,
  workflowInfo,
} from '@temporalio/workflow';
import {
  paymentWorkflowId,
  type PaymentOutcome,
  type PaymentRequest,
} from '../../shared/payments/messages.js';
import { ORDER_NUMBER } from '../../shared/search-attributes.js';
import { aFewTries, local } from '../steps.js';
import { paymentWorkflow } from './payment.js';

const REVERSAL_PATIENCE = '20s';

/** Runs a queued transaction's payment workflow to its end, whatever becomes of the caller. */
export const runPayment = (request: PaymentRequest): Promise<PaymentOutcome> =>
  CancellationScope.nonCancellable(() =>
    executeChild(paymentWorkflow, {
      workflowId: paymentWorkflowId(request.transactionId),
      args: [request],
      parentClosePolicy: 'ABANDON',
      // An order's payments are found by its number. A checkout's run before there is one.
      typedSearchAttributes: workflowInfo()
        .typedSearchAttributes.getAll()
        .filter(({ key }) => key.name === ORDER_NUMBER.name),
    }),
  );

/** Sends voids and refunds in turn. A slow one goes on by itself, so that it holds nothing up. */
export async function sendReversals(due: string[]): Promise<void> {
  for (const transactionId of due) {
    let ended = false;
    void runPayment({ transactionId })
      .catch((error: unknown) =>
        log.warn('A reversal did not run; it stays queued', { transactionId, error }),
      )
      .then(() => (ended = true));
    if (!(await condition(() => ended, REVERSAL_PATIENCE))) return;
  }
}

/** Gives the time until the next is due, or null where none is pending. */
export async function sendDueReversals(ownerId: string): Promise<number | null> {
  const { due, waitMs } = await local.findReversals(ownerId);
  if (due.length === 0) return waitMs;
  await sendReversals(due);
  return (await local.findReversals(ownerId)).waitMs;
}

/** Stays with the reversals until each is done, or is listed for staff. */
export async function finishReversals(ownerId: string, firstWaitMs: number | null): Promise<void> {
  for (let waitMs = firstWaitMs; waitMs !== null; waitMs = await sendDueReversals(ownerId))
    await sleep(waitMs);
}

/** Asks the gateway how the owner's payments stand. Where it cannot say, the books stay as they are. */
export const syncPayments = (ownerId: string): Promise<void> =>
  aFewTries.syncPayments(ownerId).catch((error: unknown) => {
    if (isCancellation(error)) throw error;
    log.warn('The gateway could not be asked about a payment', { ownerId });
  });
