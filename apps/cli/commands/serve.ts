import express from 'express';
import { healthRoutes } from '../../../api/operations/health-routes.js';
import { readSetting } from '../../../shared/runtime/config.js';
import { drained, stopWithin } from '../lifetime.js';
import { listen } from '../listen.js';
import { setUpFromEnvironment } from '../process-setup.js';
import { FLUSH_WITHIN_MS, startTelemetry } from '../telemetry/start.js';

const STOP_WITHIN_MS = 25_000;

export async function api({ port }: { port?: number }): Promise<void> {
  const stop = drained(readSetting('PAWL_DRAIN_MS', process.env));
  const { setup, ...telemetry } = await startTelemetry(
    await setUpFromEnvironment({ PAWL_PORT: port }),
    'pawl-api',
  );
  const { startApi } = await import('../api-service.js');
  const service = await startApi(setup);
  await stop;
  await stopWithin(STOP_WITHIN_MS, service);
  await stopWithin(FLUSH_WITHIN_MS, telemetry);
}

export async function worker({ port }: { port?: number }): Promise<void> {
  const stop = drained(0);
  const { setup, ...telemetry } = await startTelemetry(await setUpFromEnvironment(), 'pawl-worker');
  const { startWorker } = await import('../worker/worker-service.js');
  const service = await startWorker(setup);
  if (port !== undefined)
    await listen(express().use(healthRoutes(service.engine, 'worker')), setup.config.PAWL_HOST, port);
  await Promise.race([stop, service.running]);
  await stopWithin(STOP_WITHIN_MS, service);
  await stopWithin(FLUSH_WITHIN_MS, telemetry);
}

/** In one process, a checkout saves two trips through Temporal. */
export async function serve({ port }: { port?: number }): Promise<void> {
  const stop = drained(readSetting('PAWL_DRAIN_MS', process.env));
  const { setup, ...telemetry } = await startTelemetry(
    await setUpFromEnvironment({ PAWL_PORT: port }),
    'pawl',
  );
  const [{ startApi }, { startWorker }] = await Promise.all([
    import('../api-service.js'),
    import('../worker/worker-service.js'),
  ]);
  const worker = await startWorker(setup);
  const api = await startApi(setup);
  await Promise.race([stop, worker.running]);
  // The open requests need the worker.
  await stopWithin(STOP_WITHIN_MS, { stop: () => api.stop().then(() => worker.stop()) });
  await stopWithin(FLUSH_WITHIN_MS, telemetry);
}
