import { setFlagsFromString } from 'node:v8';
import { Client, Connection } from '@temporalio/client';
import {
  makeTelemetryFilterString,
  NativeConnection,
  Runtime,
  Worker,
  type WorkerOptions,
} from '@temporalio/worker';
import type { Logger } from 'pino';
import { upgradeExtensions } from '../../../activities/extensions/lifecycle.js';
import { activitiesOfExtensions } from '../../../activities/extensions/own-activities.js';
import { syncSchedules } from '../../../activities/extensions/schedules.js';
import { createActivities } from '../../../activities/index.js';
import { activityInterceptor } from '../../../activities/interceptor.js';
import { startIndexing } from '../../../activities/search/index.js';
import { assertWorkflowsExist } from '../../../shared/extensions/workflow-module.js';
import { dataConverter } from '../../../shared/runtime/data-converter.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { temporalConnection } from '../../../shared/runtime/temporal-connection.js';
import { openEngine, type Service, type Setup } from '../engine.js';
import { workflowBundle } from './bundle.js';
import { cannotReachTemporal, prepareNamespace } from './namespace.js';
import { watchOutbox } from './outbox-watch.js';

let runtimeInstalled = false;

/** Sends the SDK's logs to ours, and leaves signals to the CLI. A process has one runtime. */
export function installRuntime(logger: Logger, metricsAddress?: string): void {
  if (runtimeInstalled) return;
  runtimeInstalled = true;
  const at = (level: 'debug' | 'warn' | 'error') => (message: string, meta?: object) =>
    logger[level](meta ?? {}, message);
  const levels = {
    trace: at('debug'),
    debug: at('debug'),
    info: at('debug'),
    warn: at('warn'),
    error: at('error'),
  };
  Runtime.install({
    shutdownSignals: [],
    logger: {
      ...levels,
      log: (level, message, meta) => levels[level.toLowerCase() as keyof typeof levels](message, meta),
    },
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'WARN', other: 'ERROR' }), forward: {} },
      metrics: metricsAddress
        ? {
            prometheus: {
              bindAddress: metricsAddress,
              countersTotalSuffix: true,
              unitSuffix: true,
              useSecondsForDurations: true,
            },
          }
        : undefined,
    },
  });
}

export interface WorkerService extends Service {
  engine: Engine;
  /** Rejects if the worker gives up by itself. */
  running: Promise<void>;
}

export async function startWorker(
  setup: Setup,
  overrides: Partial<WorkerOptions> = {},
): Promise<WorkerService> {
  const { config, logger, keys, tracing } = setup;
  const { TEMPORAL_NAMESPACE: namespace, TEMPORAL_TASK_QUEUE: taskQueue } = config;
  await assertWorkflowsExist(setup.extensions);
  installRuntime(logger, setup.metrics?.sdkAddress);
  // V8 would let the heap reach four times what is in use, which is over 1 GB while a large file is read.
  setFlagsFromString('--heap-growing-percent=50');
  const target = temporalConnection(config);
  const connection = await NativeConnection.connect(target).catch((error: unknown) => {
    throw cannotReachTemporal(config, error);
  });
  // On the worker's own connection, so that the workflows it starts can start eagerly.
  const temporal = new Client({
    connection,
    namespace,
    dataConverter: dataConverter(keys),
    interceptors: tracing?.clientInterceptors,
  });
  const engine = await openEngine(setup, temporal, { readOnly: false });
  await upgradeExtensions(engine);
  const operator = Connection.lazy(target);
  await prepareNamespace(engine, operator).finally(() => operator.close());
  await syncSchedules(engine, { atStart: true });
  // An external index may be new, or have missed changes while it was not configured.
  await startIndexing(engine);

  const worker = await Worker.create({
    connection,
    namespace,
    taskQueue,
    workflowBundle: await workflowBundle(setup.extensions, { traced: Boolean(tracing) }),
    dataConverter: dataConverter(keys),
    activities: { ...createActivities(engine), ...activitiesOfExtensions(engine) },
    // An order may wait for weeks. Replaying its short history costs less than keeping it in memory.
    maxCachedWorkflows: 300,
    // A checkout holds one of each while it waits for its payment, which needs its own.
    maxConcurrentWorkflowTaskExecutions: 250,
    maxConcurrentLocalActivityExecutions: 250,
    // How long a dead worker's workflows wait before another takes them.
    stickyQueueScheduleToStartTimeout: '3s',
    maxHeartbeatThrottleInterval: '2s',
    shutdownGraceTime: '20s',
    ...overrides,
    interceptors: {
      activity: [
        ...(tracing ? [tracing.activitySpans] : []),
        activityInterceptor,
        ...(overrides.interceptors?.activity ?? []),
      ],
    },
  });
  const running = worker.run();
  setup.nearby.worker = temporal;
  const outbox = watchOutbox(engine);
  logger.info({ taskQueue }, 'The worker is ready');
  return {
    engine,
    running,
    async stop() {
      setup.nearby.worker = undefined;
      await outbox.stop();
      if (worker.getState() === 'RUNNING') worker.shutdown();
      await running;
      await connection.close();
      await engine.stop();
    },
  };
}
