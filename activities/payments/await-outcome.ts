import { Context } from '@temporalio/activity';
import { sqlOn } from '../../shared/db/database.js';
import type { TransactionStatus } from '../../shared/payments/ledger.js';
import { PAYMENT_WORKFLOW, paymentWorkflowId, type PaymentRequest } from '../../shared/payments/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { startOnce } from '../start-once.js';

const LOOK_EVERY_MS = 500;
/** The caller's workflow task stays open meanwhile, and Temporal gives it ten seconds. */
const FIRST_WAIT_MS = 2500;
const LONG_WAIT_MS = 60_000;

const newsOf = ({ nearby }: Engine, id: string) => nearby.wait(paymentWorkflowId(id), LOOK_EVERY_MS);

async function statusWithin(
  engine: Engine,
  id: string,
  ms: number,
  news: Promise<unknown>,
): Promise<TransactionStatus> {
  const deadline = Date.now() + ms;
  for (;;) {
    await news;
    // Before the look, so that news which comes during it is not missed.
    news = newsOf(engine, id);
    const [row] = await sqlOn(engine.db)<{ status: TransactionStatus }>(
      'select status from payment_transaction where id = ?',
      [id],
    );
    if (row!.status !== 'pending' || Date.now() > deadline || Context.current().cancellationSignal.aborted)
      return row!.status;
  }
}

/** Starts a queued transaction's workflow, and waits a little for its outcome. A child workflow would cost two more tasks. */
export async function startPayment(engine: Engine, request: PaymentRequest): Promise<TransactionStatus> {
  const { transactionId: id } = request;
  const news = newsOf(engine, id);
  await startOnce(engine, PAYMENT_WORKFLOW, { workflowId: paymentWorkflowId(id), args: [request] });
  return statusWithin(engine, id, FIRST_WAIT_MS, news);
}

/** Throws while there is none, so that it is retried without adding to the history. */
export async function awaitOutcome(engine: Engine, id: string): Promise<TransactionStatus> {
  const status = await statusWithin(engine, id, LONG_WAIT_MS, Promise.resolve());
  if (status === 'pending') throw new Error(`The payment ${id} has no outcome yet`);
  return status;
}
