import { setFlagsFromString } from 'node:v8';
import { Client, Connection } from '@temporalio/client';
import { NativeConnection, Worker, type WorkerOptions } from '@temporalio/worker';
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
import { openEngine } from '../engine.js';
import type { Service } from '../lifetime.js';
import type { Setup } from '../process-setup.js';
import { workflowBundle } from './bundle.js';
import { addCoreSchedules } from './core-schedules.js';
import { assertNamespace, cannotReachTemporal } from './namespace.js';
import { watchOutbox } from './outbox-watch.js';
import { installRuntime } from './runtime.js';
import { addSearchAttributes } from './search-attributes.js';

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
  await assertNamespace(engine, operator)
    .then(() => addSearchAttributes(engine, operator))
    .finally(() => operator.close());
  await addCoreSchedules(engine);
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
