import { isGrpcServiceError, ScheduleAlreadyRunning, type Client, type Connection } from '@temporalio/client';
import { NIGHTLY_REBUILD_WORKFLOW } from '../../../shared/compliance/messages.js';
import { RECONCILE_WORKFLOW } from '../../../shared/payments/messages.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { SEARCH_ATTRIBUTES } from '../../../shared/search-attributes.js';
import { SEARCH_UPKEEP_WORKFLOW } from '../../../shared/search/messages.js';
import { SetupError } from '../../../shared/setup-error.js';

const KEYWORD = 2;
const GRPC = { notFound: 5, alreadyExists: 6, unimplemented: 12 };

// Intervals count from midnight UTC, so the offset puts the rebuild in the American night.
const SCHEDULES = [
  { name: 'housekeeping', workflowType: 'housekeepingWorkflow', every: '1 day' },
  { name: 'reconciliation', workflowType: RECONCILE_WORKFLOW, every: '1 hour' },
  { name: 'nightly-rebuild', workflowType: NIGHTLY_REBUILD_WORKFLOW, every: '1 day', offset: '8 hours' },
  { name: 'search-upkeep', workflowType: SEARCH_UPKEEP_WORKFLOW, every: '5 minutes' },
] as const;

async function addSearchAttributes({ config, logger }: Engine, connection: Connection): Promise<void> {
  const namespace = config.TEMPORAL_NAMESPACE;
  const names = SEARCH_ATTRIBUTES.map(({ name }) => name);
  try {
    const { customAttributes } = await connection.operatorService.listSearchAttributes({ namespace });
    const missing = names.filter((name) => !(name in customAttributes));
    if (missing.length === 0) return;
    const searchAttributes = Object.fromEntries(missing.map((name) => [name, KEYWORD]));
    await connection.operatorService.addSearchAttributes({ namespace, searchAttributes });
  } catch (err) {
    const code: number | undefined = isGrpcServiceError(err) ? err.code : undefined;
    if (code === GRPC.alreadyExists) return;
    logger.warn(
      { err },
      `Could not check the search attributes. The namespace needs these Keywords: ${names.join(', ')}`,
    );
  }
}

async function addSchedules(client: Client, taskQueue: string): Promise<void> {
  for (const { name, workflowType, ...interval } of SCHEDULES) {
    await client.schedule
      .create({
        scheduleId: `${taskQueue}-${name}`,
        spec: { intervals: [interval] },
        action: { type: 'startWorkflow', workflowType, workflowId: `${taskQueue}-${name}`, taskQueue },
      })
      .catch((error: unknown) => {
        if (!(error instanceof ScheduleAlreadyRunning)) throw error;
      });
  }
}

/** Adds what Pawl needs in its namespace, and leaves what is there as it is. */
export async function prepareNamespace(engine: Engine, connection: Connection): Promise<void> {
  const { TEMPORAL_NAMESPACE: namespace, TEMPORAL_TASK_QUEUE: taskQueue } = engine.config;
  await connection.workflowService.describeNamespace({ namespace }).catch((error: unknown) => {
    const code: number | undefined = isGrpcServiceError(error) ? error.code : undefined;
    if (code !== GRPC.notFound) throw error;
    throw new SetupError(`Temporal has no namespace "${namespace}". Create it, or check TEMPORAL_NAMESPACE.`);
  });
  await addSearchAttributes(engine, connection);
  await addSchedules(engine.temporal, taskQueue).catch((error: Error) => {
    const code: number | undefined = isGrpcServiceError(error.cause) ? error.cause.code : undefined;
    if (code !== GRPC.unimplemented) throw error;
    engine.logger.warn('This Temporal server has no Schedules, so no recurring work will run');
  });
}
