import { randomUUID } from 'node:crypto';
import { WorkflowExecutionAlreadyStartedError, WorkflowFailedError } from '@temporalio/client';
import { ActivityFailure, ApplicationFailure, TimeoutFailure } from '@temporalio/common';
import { extensionWorkflowId, type ExtensionRun, type Origin } from '../../shared/extension-runs.js';
import type { Extension } from '../../shared/extensions/definition.js';
import type { WorkflowCalls } from '../../shared/extensions/work.js';
import { workflowTypeOf } from '../../shared/extensions/workflow-module.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { runWorkflow, startWorkflow } from '../workflows.js';

/** Less than the API waits, so that nothing goes on calling a vendor for a caller who has left. */
const RUN_TIMEOUT = '50s';
const LONGEST_PLAIN_ID = 100;

/** A vendor's error is safe to show. Any other failure stays a fault. */
function explain(error: unknown): never {
  const failure = error instanceof WorkflowFailedError ? error.cause : undefined;
  const cause = failure instanceof ActivityFailure ? failure.cause : failure;
  if (cause instanceof ApplicationFailure && cause.type === 'VendorError')
    refuse('EXTENSION_FAILED', cause.message);
  if (cause instanceof TimeoutFailure) refuse('TIMED_OUT', 'The extension did not finish in time.');
  throw error;
}

export function workflowCalls(engine: Engine, extension: Extension, origin: Origin): WorkflowCalls {
  async function prepare(name: string, input: unknown, id: string = randomUUID()) {
    const type = await workflowTypeOf(extension, name);
    const key = id.length > LONGEST_PLAIN_ID ? engine.keys.hash(id) : id;
    const run: ExtensionRun = { origin, input };
    return { type, workflowId: extensionWorkflowId(type, origin, key), args: [run] };
  }

  return {
    async startWorkflow(name, input, { id } = {}) {
      const { type, ...options } = await prepare(name, input, id);
      try {
        await startWorkflow(engine, type, {
          ...options,
          workflowIdReusePolicy: 'ALLOW_DUPLICATE_FAILED_ONLY',
        });
        return true;
      } catch (error) {
        if (error instanceof WorkflowExecutionAlreadyStartedError) return false;
        throw error;
      }
    },
    async runWorkflow<Result>(name: string, input?: unknown) {
      const { type, ...options } = await prepare(name, input);
      return runWorkflow<Result>(engine, type, { ...options, workflowExecutionTimeout: RUN_TIMEOUT }).catch(
        explain,
      );
    },
  };
}
