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

/** `/health` says that the process is alive, and `/ready` that it reaches what it needs. */
export function healthRoutes({ db, temporal, config }: Engine): Router {
  const askTemporal = () =>
    temporal.workflowService.describeNamespace({ namespace: config.TEMPORAL_NAMESPACE });
  return Router()
    .get('/health', (_request, response) => response.json({ status: 'up' }))
    .get('/ready', async (_request, response) => {
      const [database, workflows] = await Promise.all([
        stateOf(db.execute('select 1')),
        stateOf(temporal.withDeadline(Date.now() + CHECK_TIMEOUT_MS, askTemporal)),
      ]);
      const ready = database === 'up' && workflows === 'up';
      response
        .status(ready ? 200 : 503)
        .json({ status: ready ? 'up' : 'down', database, temporal: workflows });
    });
}
