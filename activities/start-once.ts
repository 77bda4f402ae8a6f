import { WorkflowExecutionAlreadyStartedError, type WorkflowStartOptions } from '@temporalio/client';
import type { Engine } from '../shared/runtime/engine.js';

type Options = Omit<WorkflowStartOptions, 'taskQueue' | 'args'> & { args: unknown[] };

/** Starts a workflow from an activity, which may run twice. So a run that has the id, open or closed, counts as started. */
export async function startOnce({ temporal, config }: Engine, type: string, options: Options): Promise<void> {
  try {
    await temporal.workflow.start(type, {
      taskQueue: config.TEMPORAL_TASK_QUEUE,
      workflowIdReusePolicy: 'REJECT_DUPLICATE',
      // On this worker, which saves a trip through the task queue.
      requestEagerStart: true,
      ...options,
    });
  } catch (error) {
    if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
  }
}
