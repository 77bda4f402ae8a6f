import { setTimeout as sleep } from 'node:timers/promises';
import { startOnce } from '../../../activities/start-once.js';
import { sqlOn } from '../../../shared/db/database.js';
import { DISPATCH_WORKFLOW } from '../../../shared/events/types.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import type { Service } from '../lifetime.js';

const LOOK_EVERY_MS = 300;
/** Lets events gather in a busy store, so that many share one workflow. */
const PAUSE_AFTER_START_MS = 1500;

async function dispatchIfDue(engine: Engine): Promise<boolean> {
  if ((await sqlOn(engine.db)('select from outbox_entry limit 1')).length === 0) return false;
  await startOnce(engine, DISPATCH_WORKFLOW, {
    workflowId: `${engine.config.TEMPORAL_TASK_QUEUE}-events`,
    workflowIdReusePolicy: 'ALLOW_DUPLICATE',
    args: [],
  });
  return true;
}

/** Starts the dispatch while the outbox has rows. So no crash after a commit can lose an event. */
export function watchOutbox(engine: Engine): Service {
  const stopping = new AbortController();
  const { signal } = stopping;
  const watching = (async () => {
    while (!signal.aborted) {
      const wasDue = await dispatchIfDue(engine).catch((err: unknown) => {
        engine.logger.debug({ err }, 'The outbox could not be looked at');
        return true;
      });
      await sleep(wasDue ? PAUSE_AFTER_START_MS : LOOK_EVERY_MS, undefined, { signal }).catch(
        () => undefined,
      );
    }
  })();
  return {
    stop() {
      stopping.abort();
      return watching;
    },
  };
}
