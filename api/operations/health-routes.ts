import { setTimeout as sleep } from 'node:timers/promises';
import { Router, type RequestHandler } from 'express';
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

const readinessToRead = async ({ db }: Engine) => ({ database: await stateOf(db.execute('select 1')) });

export async function readiness(engine: Engine) {
  const { temporal, config } = engine;
  const askTemporal = () =>
    temporal.workflowService.describeNamespace({ namespace: config.TEMPORAL_NAMESPACE });
  const [{ database }, workflows] = await Promise.all([
    readinessToRead(engine),
    stateOf(temporal.withDeadline(Date.now() + CHECK_TIMEOUT_MS, askTemporal)),
  ]);
  return { database, temporal: workflows };
}

/**
 * `/health` says that the process is alive, and `/ready` that it has something to offer. An API without Temporal still
 * serves the catalogue, and a load balancer that dropped it would drop every other API too.
 */
export function healthRoutes(engine: Engine, role: 'api' | 'worker'): Router {
  const answerWith =
    (check: (engine: Engine) => Promise<Record<string, string>>): RequestHandler =>
    async (_request, response) => {
      const states = await check(engine);
      const ready = Object.values(states).every((state) => state === 'up');
      response.status(ready ? 200 : 503).json({ status: ready ? 'up' : 'down', ...states });
    };
  return Router()
    .get('/health', (_request, response) => response.json({ status: 'up' }))
    .get('/ready', answerWith(role === 'worker' ? readiness : readinessToRead))
    .get('/ready/writes', answerWith(readiness));
}
