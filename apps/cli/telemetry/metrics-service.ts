import express from 'express';
import getPort from 'get-port';
import { register } from 'prom-client';
import type { Engine } from '../../../shared/runtime/engine.js';
import { listen } from '../listen.js';
import { LOOPBACK } from '../servers/ports.js';
import { createGauges } from './gauges.js';
import { createMetrics } from './metrics.js';

const SDK_TIMEOUT_MS = 2000;

/** Temporal's SDK serves its metrics itself, once a worker has started. One scrape gets both. */
const readSdkMetrics = (address: string): Promise<string> =>
  fetch(`http://${address}/metrics`, { signal: AbortSignal.timeout(SDK_TIMEOUT_MS) })
    .then((response) => (response.ok ? response.text() : ''))
    .catch(() => '');

/** On a port of their own, so that the public one never has them. */
export async function startMetrics(host: string, port: number) {
  const engines = new Map<string, Engine>();
  const counters = createMetrics();
  const readGauges = createGauges(engines);
  const sdkAddress = `${LOOPBACK}:${await getPort({ host: LOOPBACK })}`;
  const app = express()
    .disable('x-powered-by')
    .get('/metrics', async (_request, response) => {
      const [sdk] = await Promise.all([
        engines.has('worker') ? readSdkMetrics(sdkAddress) : '',
        readGauges(),
      ]);
      response.type(register.contentType).send(`${await register.metrics()}${sdk}`);
    });
  const server = await listen(app, host, port, { host: 'PAWL_METRICS_HOST', port: 'PAWL_METRICS_PORT' });
  return { ...counters, ...server, engines, sdkAddress };
}

export type Metrics = Awaited<ReturnType<typeof startMetrics>>;
