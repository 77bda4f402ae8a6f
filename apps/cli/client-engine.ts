import { Client, Connection, defaultGrpcRetryOptions, makeGrpcRetryInterceptor } from '@temporalio/client';
import { dataConverter } from '../../shared/runtime/data-converter.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { temporalConnection } from '../../shared/runtime/temporal-connection.js';
import { openEngine } from './engine.js';
import type { Service } from './lifetime.js';
import type { Setup } from './process-setup.js';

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
