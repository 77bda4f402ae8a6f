import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  isGrpcServiceError,
  ServiceError,
  WithStartWorkflowOperation,
  WorkflowNotFoundError,
  WorkflowUpdateRPCTimeoutOrCancelledError,
  type WorkflowStartOptions,
} from '@temporalio/client';
import type { SignalDefinition, UpdateDefinition } from '@temporalio/common';
import type { Caller } from '../shared/auth/caller.js';
import {
  COMMAND_WORKFLOW,
  commandWorkflowId,
  type Command,
  type CommandInput,
  type CommandName,
  type CommandOutput,
} from '../shared/commands/messages.js';
import { StepResult } from '../shared/db/entities/index.js';
import { unwrap, type Outcome } from '../shared/problems.js';
import type { Engine } from '../shared/runtime/engine.js';
import { apiError } from './errors.js';
import { unlessTemporalIsDown } from './temporal-outage.js';

export const START_DEADLINE_MS = 5000;
const RESULT_DEADLINE_MS = 60_000;
const UPDATE_TRIES = 3;

type WorkflowOptions = Omit<WorkflowStartOptions, 'taskQueue' | 'args'> & { args: unknown[] };

/** Bounds a call to Temporal, and tells an outage from a fault. `unavailable` says what the caller should do. */
export async function callTemporal<T>(
  { temporal, logger }: Engine,
  deadlineMs: number,
  unavailable: string,
  call: () => Promise<T>,
): Promise<T> {
  try {
    return await temporal.withDeadline(Date.now() + deadlineMs, call);
  } catch (err) {
    if (!(
      err instanceof ServiceError ||
      err instanceof WorkflowUpdateRPCTimeoutOrCancelledError ||
      isGrpcServiceError(err)
    )) {
      throw err;
    }
    if (/exceeds limit|larger than max/.test(`${err.message} ${String(err.cause)}`)) {
      throw apiError('BAD_REQUEST', 'The request is too large for one workflow. Send it in parts.');
    }
    logger.error({ err }, 'Temporal did not answer');
    throw apiError('UNAVAILABLE', unavailable);
  }
}

export const NOT_STARTED = 'The workflow service cannot be reached. Try again shortly.';
const NOT_FINISHED =
  'There is no answer yet. The request may still take effect, so check before you repeat it.';

/** A worker in this process gets the first task with the answer, which saves a trip through the task queue. */
export async function startWorkflow(
  engine: Engine,
  type: string,
  options: WorkflowOptions,
  unavailable = NOT_STARTED,
) {
  const worker = options.startDelay ? undefined : engine.nearby.worker;
  const temporal = worker ?? engine.temporal;
  const start = {
    ...options,
    taskQueue: engine.config.TEMPORAL_TASK_QUEUE,
    requestEagerStart: Boolean(worker),
  };
  const { firstExecutionRunId } = await callTemporal(
    { ...engine, temporal },
    START_DEADLINE_MS,
    unavailable,
    () => {
      const starting = temporal.workflow.start(type, start);
      return worker ? unlessTemporalIsDown(engine.temporal, starting) : starting;
    },
  );
  return engine.temporal.workflow.getHandle(options.workflowId, firstExecutionRunId);
}

/** Runs a short workflow to its end. Its refusal is thrown. */
export async function runWorkflow<T>(engine: Engine, type: string, options: WorkflowOptions): Promise<T> {
  const handle = await startWorkflow(engine, type, options);
  return unwrap(
    (await callTemporal(engine, RESULT_DEADLINE_MS, NOT_FINISHED, () => handle.result())) as Outcome<T>,
  );
}

export function runCommand<Name extends CommandName>(
  { engine, caller }: { engine: Engine; caller: Caller },
  name: Name,
  input: CommandInput<Name>,
  action?: string,
): Promise<CommandOutput<Name>> {
  const command: Command<Name> = { id: randomUUID(), name, input, caller, action };
  return runWorkflow(engine, COMMAND_WORKFLOW, { workflowId: commandWorkflowId(command), args: [command] });
}

/** Sends an update to an entity's workflow, and opens that again where it has ended. Its refusal is thrown. */
export async function updateWithStart<T, Message>(
  engine: Engine,
  type: string,
  options: WorkflowOptions,
  update: UpdateDefinition<Outcome<T>, [Message]>,
  message: Message,
): Promise<T> {
  const taskQueue = engine.config.TEMPORAL_TASK_QUEUE;
  for (let tries = 1; ; tries++) {
    const startWorkflowOperation = new WithStartWorkflowOperation(type, {
      ...options,
      taskQueue,
      workflowIdConflictPolicy: 'USE_EXISTING',
    });
    try {
      return unwrap(
        await callTemporal(engine, RESULT_DEADLINE_MS, NOT_FINISHED, () =>
          engine.temporal.workflow.executeUpdateWithStart(update, {
            startWorkflowOperation,
            args: [message],
          }),
        ),
      );
    } catch (error) {
      // The run ended just as the update arrived. Messages carry their own ids, so sending again is safe.
      if (!(error instanceof WorkflowNotFoundError) || tries === UPDATE_TRIES) throw error;
    }
  }
}

/** Sends staff's decision to an entity's workflow, and opens that again where it has ended. */
export async function signalWithStart<Message>(
  engine: Engine,
  type: string,
  options: WorkflowOptions,
  signal: SignalDefinition<[Message]>,
  message: Message,
): Promise<void> {
  const start = {
    ...options,
    taskQueue: engine.config.TEMPORAL_TASK_QUEUE,
    signal,
    signalArgs: [message] as [Message],
  };
  await callTemporal(
    engine,
    START_DEADLINE_MS,
    'The workflow service cannot be reached. Send the decision again.',
    () => engine.temporal.workflow.signalWithStart(type, start),
  );
}

/** A signal has no answer, so this waits for the step that it causes. Its refusal is thrown. */
export async function awaitStep({ db }: Engine, id: string): Promise<void> {
  for (const deadline = Date.now() + RESULT_DEADLINE_MS; Date.now() < deadline; await sleep(80)) {
    const step = await db.findOne(StepResult, { id });
    if (step) return unwrap(step.outcome as Outcome<void>);
  }
  throw apiError('UNAVAILABLE', NOT_FINISHED);
}

export const workflowUrl = ({ config }: Engine, workflowId: string | undefined): string | undefined =>
  config.TEMPORAL_UI_URL &&
  workflowId &&
  `${config.TEMPORAL_UI_URL.replace(/\/$/, '')}/namespaces/${config.TEMPORAL_NAMESPACE}/workflows/${encodeURIComponent(workflowId)}`;
