// Everything that an extension's workflows may import, as `pawl/workflow`. It is safe in Temporal's sandbox.
import * as temporal from '@temporalio/workflow';
import { extensionWorkflowId, qualified, type ExtensionRun } from '../shared/extension-runs.js';
import { currentRun } from './extensions/run.js';
import { ORDINARY } from './steps.js';

export {
  ApplicationFailure,
  isCancellation,
  log,
  patched,
  sleep,
  uuid4,
  workflowInfo,
} from '@temporalio/workflow';
export { refuse } from '../shared/problems.js';
export type { EventOrder, EventType, StoreEvent } from '../shared/events/types.js';
export { problemsOf } from './refusals.js';

/** Activities as a workflow calls them: without their context. */
export type ActivityProxies<Activities> = {
  [Name in keyof Activities]: Activities[Name] extends (...args: infer Args) => infer Result
    ? (input: Args extends [] ? void : Args[0]) => Promise<Awaited<Result>>
    : never;
};

const FOR_ABOUT_AN_HOUR = { initialInterval: '1s', maximumInterval: '10m', maximumAttempts: 15 } as const;

const runWith = (input: unknown): ExtensionRun => ({ origin: currentRun().origin, input });

/** The extension's own activities. Give it their type, as in `proxyActivities<typeof activities>()`. */
export function proxyActivities<Activities>(
  options: temporal.ActivityOptions = {},
): ActivityProxies<Activities> {
  const all = { ...ORDINARY, ...options, retry: { ...FOR_ABOUT_AN_HOUR, ...options.retry } };
  const call = (name: string) => (input: unknown) =>
    temporal.scheduleActivity(qualified(currentRun().extension, name), [runWith(input)], all);
  return new Proxy({} as ActivityProxies<Activities>, {
    get: (_target, name) => (typeof name === 'string' ? call(name) : undefined),
  });
}

/** Why an activity failed, in words for staff. A cancellation is thrown on. */
export function reasonOf(error: unknown): string {
  if (temporal.isCancellation(error)) throw error;
  const cause = error instanceof temporal.ActivityFailure ? error.cause : error;
  const isExplained =
    cause instanceof temporal.ApplicationFailure && ['VendorError', 'Refusal'].includes(cause.type!);
  return isExplained ? cause.message : "The worker's log has the cause.";
}

/** The code of the channel that this workflow runs for. */
export const channelCode = (): string => currentRun().origin.channel;

/** Starts this workflow afresh, with an empty history. */
export const continueAsNew = (input?: unknown): Promise<never> => temporal.continueAsNew(runWith(input));

/** Starts another of the extension's workflows, which outlives this one. False where `id` was used before. */
export async function startWorkflow(
  name: string,
  input?: unknown,
  { id = temporal.uuid4() } = {},
): Promise<boolean> {
  const { extension, origin } = currentRun();
  const type = qualified(extension, name);
  try {
    await temporal.startChild(type, {
      workflowId: extensionWorkflowId(type, origin, id),
      workflowIdReusePolicy: 'ALLOW_DUPLICATE_FAILED_ONLY',
      parentClosePolicy: 'ABANDON',
      args: [runWith(input)],
    });
    return true;
  } catch (error) {
    if (error instanceof Error && error.name === 'WorkflowExecutionAlreadyStartedError') return false;
    throw error;
  }
}
