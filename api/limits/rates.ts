import { randomUUID } from 'node:crypto';
import { findExcess } from '../../shared/db/reads/rates.js';
import { refuse } from '../../shared/problems.js';
import {
  COUNT_RATE_WORKFLOW,
  type Counter,
  type Excess,
  type RateEventRequest,
} from '../../shared/rates/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { runWorkflow } from '../workflows.js';

/** Counts this call, unless a counter is full. A caller who is past a rate costs one statement and no workflow. */
export async function countCall(engine: Engine, counters: Counter[]): Promise<Excess | null> {
  if (counters.length === 0) return null;
  const request: RateEventRequest = { id: randomUUID(), counters };
  return (
    (await findExcess(engine.db, counters)) ??
    runWorkflow<Excess | null>(engine, COUNT_RATE_WORKFLOW, {
      workflowId: `rate-${request.id}`,
      args: [request],
    })
  );
}

export async function limitRate(engine: Engine, counters: Counter[]): Promise<void> {
  const excess = await countCall(engine, counters);
  if (excess) refuse('RATE_LIMITED', excess.message);
}
