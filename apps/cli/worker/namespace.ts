import { isGrpcServiceError, ScheduleAlreadyRunning, type Client, type Connection } from '@temporalio/client';
import { NIGHTLY_REBUILD_WORKFLOW } from '../../../shared/compliance/messages.js';
import { messageOf } from '../../../shared/errors.js';
import { RECONCILE_WORKFLOW } from '../../../shared/payments/messages.js';
import type { Config } from '../../../shared/runtime/config.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { SEARCH_ATTRIBUTES } from '../../../shared/search-attributes.js';
import { SEARCH_UPKEEP_WORKFLOW } from '../../../shared/search/messages.js';
import { SetupError } from '../../../shared/setup-error.js';

const KEYWORD = 2;
const GRPC = {
  invalidArgument: 3,
  notFound: 5,
  alreadyExists: 6,
  denied: 7,
  unimplemented: 12,
  unauthenticated: 16,
};
const NOT_ALLOWED = [GRPC.denied, GRPC.unimplemented, GRPC.unauthenticated];
const ATTRIBUTES = SEARCH_ATTRIBUTES.map(({ name }) => name);

// Intervals count from midnight UTC, so the offset puts the rebuild in the American night.
const SCHEDULES = [
  { name: 'housekeeping', workflowType: 'housekeepingWorkflow', every: '1 day' },
  { name: 'reconciliation', workflowType: RECONCILE_WORKFLOW, every: '1 hour' },
  { name: 'nightly-rebuild', workflowType: NIGHTLY_REBUILD_WORKFLOW, every: '1 day', offset: '8 hours' },
  { name: 'search-upkeep', workflowType: SEARCH_UPKEEP_WORKFLOW, every: '5 minutes' },
] as const;

export const coreScheduleIds = (taskQueue: string): string[] =>
  SCHEDULES.map(({ name }) => `${taskQueue}-${name}`);

const codeOf = (error: unknown): number | undefined => (isGrpcServiceError(error) ? error.code : undefined);

/** The worker's connection gives its cause only as a long text. */
export function cannotReachTemporal(config: Config, error: unknown): SetupError {
  const text = messageOf(error);
  const start = `Cannot reach Temporal at ${config.TEMPORAL_ADDRESS}`;
  if (/unauthenticated|permission.?denied|unauthorized/i.test(text))
    return new SetupError(`${start}: it refuses Pawl. Check TEMPORAL_API_KEY and TEMPORAL_NAMESPACE.`);
  if (/certificate/i.test(text))
    return new SetupError(`${start}: a certificate was not accepted. Check the TEMPORAL_TLS settings.`);
  return new SetupError(`${start}. Start it, or check TEMPORAL_ADDRESS and the TEMPORAL_TLS settings.`);
}

export async function assertNamespace(
  { config, temporal }: Engine,
  { workflowService } = temporal.connection,
) {
  const namespace = config.TEMPORAL_NAMESPACE;
  await workflowService.describeNamespace({ namespace }).catch((error: unknown) => {
    if (codeOf(error) !== GRPC.notFound) throw cannotReachTemporal(config, error);
    throw new SetupError(`Temporal has no namespace "${namespace}". Create it, or check TEMPORAL_NAMESPACE.`);
  });
}

/** Without the operator service, as in Temporal Cloud, a query tells whether an attribute exists. */
async function assertSearchAttributes(namespace: string, { workflowService }: Connection): Promise<void> {
  const missing: string[] = [];
  for (const name of ATTRIBUTES) {
    await workflowService.countWorkflowExecutions({ namespace, query: `${name} = "?"` }).catch((error) => {
      if (codeOf(error) === GRPC.invalidArgument) missing.push(name);
    });
  }
  if (missing.length === 0) return;
  const flags = missing.map((name) => `--sa ${name}=Keyword`).join(' ');
  throw new SetupError(
    `Pawl may not add its search attributes to the namespace. Add them yourself; in Temporal Cloud: tcld namespace search-attributes add -n ${namespace} ${flags}`,
  );
}

async function addSearchAttributes({ config, logger }: Engine, connection: Connection): Promise<void> {
  const namespace = config.TEMPORAL_NAMESPACE;
  try {
    const { customAttributes } = await connection.operatorService.listSearchAttributes({ namespace });
    const missing = ATTRIBUTES.filter((name) => !(name in customAttributes));
    if (missing.length === 0) return;
    const searchAttributes = Object.fromEntries(missing.map((name) => [name, KEYWORD]));
    await connection.operatorService.addSearchAttributes({ namespace, searchAttributes });
  } catch (err) {
    const code = codeOf(err);
    if (code === GRPC.alreadyExists) return;
    if (NOT_ALLOWED.includes(code!)) return assertSearchAttributes(namespace, connection);
    logger.warn(
      { err },
      `Could not check the search attributes. The namespace needs these Keywords: ${ATTRIBUTES.join(', ')}`,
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
  await assertNamespace(engine, connection);
  await addSearchAttributes(engine, connection);
  await addSchedules(engine.temporal, engine.config.TEMPORAL_TASK_QUEUE).catch((error: Error) => {
    if (codeOf(error.cause) !== GRPC.unimplemented) throw error;
    engine.logger.warn('This Temporal server has no Schedules, so no recurring work will run');
  });
}
