import { WorkflowNotFoundError, type WorkflowExecutionDescription } from '@temporalio/client';
import type { Engine } from '../shared/runtime/engine.js';

const DEADLINE_MS = 1000;
const USUALLY_DONE_MS = 10_000;

/** Work that has only just begun is polled often, and is taken to be running without a look behind its row. */
export const hasJustBegun = ({ createdAt }: { createdAt: Date }): boolean =>
  Date.now() - createdAt.getTime() < USUALLY_DONE_MS;

export const endedAbruptly = ({ status }: WorkflowExecutionDescription): boolean =>
  ['TERMINATED', 'TIMED_OUT', 'FAILED'].includes(status.name);

/**
 * For a row that says "running": whether its workflow is gone, so that nothing will ever write the outcome.
 * While Temporal does not answer, the row is believed.
 */
export const wasTerminated = ({ temporal }: Engine, workflowId: string): Promise<boolean> =>
  temporal
    .withDeadline(Date.now() + DEADLINE_MS, () => temporal.workflow.getHandle(workflowId).describe())
    .then(endedAbruptly, (error: unknown) => error instanceof WorkflowNotFoundError);
