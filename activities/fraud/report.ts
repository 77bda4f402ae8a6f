import type { Db } from '../../shared/db/database.js';
import { FraudFeedback, Order } from '../../shared/db/entities/index.js';
import { fraudReportWorkflowId } from '../../shared/fraud/messages.js';
import { amountDue } from '../../shared/orders/funds.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { ask, openScope } from '../../shared/runtime/scope.js';
import { VendorError } from '../../shared/vendors/error.js';
import { raiseAttention } from '../attention/items.js';

const REPORT_TIMEOUT_MS = 20_000;

export async function sendFraudReport(engine: Engine, id: string): Promise<void> {
  const { db } = engine;
  const { orderId, status, mark, note, chargebackCode, createdAt } = await db.findOneOrFail(FraudFeedback, {
    id,
  });
  if (status !== 'pending') return;
  // A vendor takes the last report for the truth.
  const oldest = await db.findOne(FraudFeedback, { orderId, status }, { orderBy: { createdAt: 'asc' } });
  if (oldest?.id !== id) throw new Error('An earlier mark of the order has yet to be reported');

  const order = await db.findOneOrFail(Order, { id: orderId });
  const scope = await openScope(engine, order.channel);
  const scorer = engine.strategies.resolve('fraudScoring', scope);
  const record = (changes: { status?: 'sent' | 'not_sent'; error: string | null }) =>
    db.nativeUpdate(FraudFeedback, { id, status }, { ...changes, scorer: scorer?.name ?? null });
  const report = {
    id,
    orderId,
    mark,
    note,
    chargebackCode,
    markedAt: createdAt,
    amount: amountDue(order),
    currency: order.currency,
    verdicts: order.fraudVerdicts.filter((verdict) => verdict.scorer === scorer?.name),
  };
  try {
    const wasSent =
      scorer &&
      (await ask(scope, scorer, (context) => scorer.reportDecision?.(report, context), {
        timeoutMs: REPORT_TIMEOUT_MS,
      }));
    await record({ status: wasSent ? 'sent' : 'not_sent', error: null });
  } catch (err) {
    engine.logger.warn({ err, strategy: scorer?.name }, 'A fraud report failed');
    // Only a vendor's error is known to hold no secret, and this one goes to staff and into the history.
    const shown = err instanceof VendorError ? err : new Error("See the worker's log.");
    await record({ error: shown.message });
    throw shown;
  }
}

export const giveUpFraudReport = (db: Db, id: string): Promise<void> =>
  db.transactional(async (tx) => {
    if ((await tx.nativeUpdate(FraudFeedback, { id, status: 'pending' }, { status: 'failed' })) === 0) return;
    const { orderId, mark, error = '' } = await tx.findOneOrFail(FraudFeedback, { id });
    const { number } = await tx.findOneOrFail(Order, { id: orderId });
    await raiseAttention(tx, {
      kind: 'fraud_report_failed',
      subject: id,
      message: `The fraud scorer was not told that order ${number} has the mark ${mark}. ${error}`.trim(),
      orderId,
      workflowId: fraudReportWorkflowId(id),
    });
  });
