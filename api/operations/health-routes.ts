import { setTimeout as sleep } from 'node:timers/promises';
import { Router } from 'express';
import type { Engine } from '../../shared/runtime/engine.js';

const CHECK_TIMEOUT_MS = 2000;

const stateOf = (check: Promise<unknown>) =>
  Promise.race([
    check.then(
      () => 'up',
      () => 'down',
    ),
    sleep(CHECK_TIMEOUT_MS, 'down', { ref: false }),
  ]);

export async function readiness({ db, temporal, config }: Engine) {
  const askTemporal = () =>
    temporal.workflowService.describeNamespace({ namespace: config.TEMPORAL_NAMESPACE });
  const [database, workflows] = await Promise.all([
    stateOf(db.execute('select 1')),
    stateOf(temporal.withDeadline(Date.now() + CHECK_TIMEOUT_MS, askTemporal)),
  ]);
  return { database, temporal: workflows };
}

/** `/health` says that the process is alive, and `/ready` that it reaches what it needs. */
export function healthRoutes(engine: Engine): Router {
  return Router()
    .get('/health', (_request, response) => response.json({ status: 'up' }))
    .get('/ready', async (_request, response) => {
      const states = await readiness(engine);
      const ready = states.database === 'up' && states.temporal === 'up';
      response.status(ready ? 200 : 503).json({ status: ready ? 'up' : 'down', ...states });
    });
}
