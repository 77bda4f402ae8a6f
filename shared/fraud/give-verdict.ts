import { randomUUID } from 'node:crypto';
import { Checkout } from '../db/entities/index.js';
import { uuid } from '../input/fields.js';
import { parseInput } from '../input/parse.js';
import type { Engine } from '../runtime/engine.js';
import type { LateFraudVerdict } from '../strategies/fraud.js';
import { lateVerdictShape } from './input.js';
import { LATE_VERDICT_WORKFLOW, type LateVerdictRequest } from './messages.js';

/** Once this returns true, the verdict outlives any crash. False where the id is of no checkout here. */
export async function giveFraudVerdict(
  { db, strategies, temporal, config }: Engine,
  extension: string,
  orderId: string,
  late: LateFraudVerdict,
): Promise<boolean> {
  const scorer = strategies.providedBy(extension).findLast(({ kind }) => kind === 'fraudScoring')?.strategy;
  if (!scorer) throw new Error(`The extension ${extension} has no fraudScoring strategy to give a verdict`);
  const verdict = parseInput(lateVerdictShape, late);
  if (!uuid.safeParse(orderId).success || (await db.count(Checkout, { orderId })) === 0) return false;
  const request: LateVerdictRequest = {
    orderId: orderId.toLowerCase(),
    verdict: { ...verdict, scorer: scorer.name, stage: 'late', receivedAt: new Date().toISOString() },
  };
  await temporal.workflow.start(LATE_VERDICT_WORKFLOW, {
    taskQueue: config.TEMPORAL_TASK_QUEUE,
    workflowId: `fraud-verdict-${request.orderId}-${randomUUID()}`,
    args: [request],
  });
  return true;
}
