// In the bundle only while tracing is on. It sends no command and awaits nothing, so a history replays with or without it.
import { AsyncLocalStorage, type Headers, type WorkflowInterceptorsFactory } from '@temporalio/workflow';
import { TRACE_HEADER } from '../shared/trace-header.js';

// One for all workflows: Node visits every such storage at each promise.
const trace = new AsyncLocalStorage<Headers[string] | undefined>();

const receive = <Input extends { headers: Headers }, T>(input: Input, next: (input: Input) => T): T =>
  trace.run(input.headers[TRACE_HEADER], next, input);

function passOn<Input extends { headers: Headers }, T>(input: Input, next: (input: Input) => T): T {
  const header = trace.getStore();
  return next(header ? { ...input, headers: { ...input.headers, [TRACE_HEADER]: header } } : input);
}

/** What a handler does belongs to its message's trace, and the rest to that of the workflow's start. */
export const interceptors: WorkflowInterceptorsFactory = () => ({
  inbound: [{ execute: receive, handleUpdate: receive, handleSignal: receive }],
  outbound: [
    {
      scheduleActivity: passOn,
      scheduleLocalActivity: passOn,
      startChildWorkflowExecution: passOn,
      signalWorkflow: passOn,
      continueAsNew: passOn,
    },
  ],
});
