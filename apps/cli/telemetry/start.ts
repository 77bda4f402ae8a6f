import type { Observer } from '../../../shared/runtime/observer.js';
import type { Service } from '../lifetime.js';
import type { Setup } from '../process-setup.js';
import type { Metrics } from './metrics-service.js';
import { readCollector } from './otlp-settings.js';
import { watchOutgoingRequests } from './outgoing-requests.js';
import type { Tracing } from './tracing.js';

/** How long a process that is stopping waits for the collector to take its last spans. */
export const FLUSH_WITHIN_MS = 2000;

const observerOf = (metrics?: Metrics, tracing?: Tracing): Observer => ({
  request(route, request, response, handle) {
    metrics?.request(route, response);
    if (tracing) tracing.request(route, request, response, handle);
    else handle();
  },
  operationEnded(operation, outcome, seconds) {
    metrics?.operationEnded(operation, outcome, seconds);
    tracing?.operationEnded(operation, outcome);
  },
  strategyCall(kind, strategy, call) {
    const traced = tracing ? () => tracing.strategyCall(kind, strategy, call) : call;
    return metrics ? metrics.strategyCall(kind, strategy, traced) : traced();
  },
  checkoutEnded: (...ending) => metrics?.checkoutEnded(...ending),
  paymentTried: (...attempt) => metrics?.paymentTried(...attempt),
});

/** Adds the metrics and the traces that the settings ask for, and loads the code of no others. Once for a process. */
export async function startTelemetry(setup: Setup, service: string): Promise<Service & { setup: Setup }> {
  const { config, logger } = setup;
  const { PAWL_METRICS_HOST: host, PAWL_METRICS_PORT: port } = config;
  const collector = readCollector(process.env);
  const tracing =
    collector && (await (await import('./tracing.js')).startTracing(collector, service, logger));
  const metrics =
    port === undefined ? undefined : await (await import('./metrics-service.js')).startMetrics(host, port);
  const stop = async () => void (await Promise.all([tracing?.stop(), metrics?.stop()]));
  if (!tracing && !metrics) return { setup, stop };

  if (metrics) logger.info({ metrics: `${metrics.url}/metrics` }, 'Metrics are served');
  // In `pawl dev`, the web apps call the API from this process.
  const notVendors = [collector?.host, metrics?.sdkAddress, `${config.PAWL_HOST}:${config.PAWL_PORT}`];
  watchOutgoingRequests((to) => {
    if (notVendors.includes(to.host)) return undefined;
    const ends = [metrics?.outgoingRequest(to), tracing?.outgoingRequest(to)];
    return (status) => ends.forEach((end) => end?.(status));
  });
  return {
    stop,
    setup: {
      ...setup,
      logger: tracing?.logger ?? logger,
      observer: observerOf(metrics, tracing),
      metrics,
      tracing,
    },
  };
}
