import { Client, Connection, defaultGrpcRetryOptions, makeGrpcRetryInterceptor } from '@temporalio/client';
import { createApi } from '../../api/server.js';
import { dataConverter } from '../../shared/runtime/data-converter.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { temporalConnection } from '../../shared/runtime/temporal-connection.js';
import { openEngine, type Service, type Setup } from './engine.js';
import { listen } from './listen.js';

export const DEFAULT_PORT = 4000;

/** Two seconds in all, which outlasts one reconnection. The SDK's ten tries would keep a caller waiting for half a minute. */
const BRIEF_RETRIES = makeGrpcRetryInterceptor(defaultGrpcRetryOptions({ maxAttempts: 5 }));

/** An engine that reads rows and reaches workflows, and by default cannot write. It connects to Temporal on first use. */
export async function openClientEngine(setup: Setup, access = { readOnly: true }): Promise<Engine & Service> {
  const { config, keys } = setup;
  const connection = Connection.lazy({
    ...temporalConnection(config),
    interceptors: [BRIEF_RETRIES],
    channelArgs: { 'grpc.initial_reconnect_backoff_ms': 200, 'grpc.max_reconnect_backoff_ms': 1000 },
  });
  const temporal = new Client({
    connection,
    namespace: config.TEMPORAL_NAMESPACE,
    dataConverter: dataConverter(keys),
    interceptors: setup.tracing?.clientInterceptors,
  });
  const engine = await openEngine(setup, temporal, access);
  return { ...engine, stop: () => connection.close().then(() => engine.stop()) };
}

export async function startApi(
  setup: Setup,
  exampleQuery?: string,
): Promise<Service & { url: string; engine: Engine }> {
  const { PAWL_HOST, PAWL_PORT = DEFAULT_PORT } = setup.config;
  const engine = await openClientEngine(setup);
  const server = await listen(await createApi(engine, exampleQuery), PAWL_HOST, PAWL_PORT);
  if (!engine.development && setup.config.PAWL_TRUSTED_PROXIES === 0)
    setup.logger.warn('PAWL_TRUSTED_PROXIES is not set, so no rate is counted by client address');
  setup.logger.info({ url: server.url }, 'The API is ready');
  return { url: server.url, engine, stop: () => server.stop().then(() => engine.stop()) };
}
