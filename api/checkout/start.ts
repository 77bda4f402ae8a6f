import { setTimeout as sleep } from 'node:timers/promises';
import { WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import type { z } from 'zod';
import type { CheckoutInput } from '../../shared/checkout/input.js';
import {
  CHECKOUT_WORKFLOW,
  checkoutWorkflowId,
  type CheckoutRequest,
  type CheckoutWorkflow,
} from '../../shared/checkout/messages.js';
import { parseInput } from '../../shared/input/parse.js';
import { KEY_REUSED, toOutcome, type Problem } from '../../shared/problems.js';
import { CHANNEL } from '../../shared/search-attributes.js';
import type { Context } from '../context.js';
import { callTemporal, START_DEADLINE_MS } from '../workflows.js';
import { describeCheckout, readCheckout, UNREACHABLE, type CheckoutView } from './view.js';

const LOOK_EVERY_MS = 400;

/** Starts the workflow, or gives the checkout that got there first. */
async function start(context: Context, request: CheckoutRequest): Promise<CheckoutView | null> {
  const { engine } = context;
  const { id, fingerprint, channel } = request;
  try {
    await callTemporal(engine, START_DEADLINE_MS, UNREACHABLE, () =>
      engine.temporal.workflow.start<CheckoutWorkflow>(CHECKOUT_WORKFLOW, {
        workflowId: checkoutWorkflowId(id),
        workflowIdReusePolicy: 'REJECT_DUPLICATE',
        taskQueue: engine.config.TEMPORAL_TASK_QUEUE,
        args: [request],
        memo: { fingerprint },
        typedSearchAttributes: [{ key: CHANNEL, value: channel }],
      }),
    );
    return { id, fingerprint, status: 'RUNNING', problems: [] };
  } catch (error) {
    if (error instanceof WorkflowExecutionAlreadyStartedError) return describeCheckout(context, id);
    throw error;
  }
}

/**
 * Waits until `isNews`, or for a few seconds. The workflow's end wakes it at once. The row is also watched,
 * because a checkout can have its answer well before its workflow ends.
 */
export async function awaitNews(
  context: Context,
  known: CheckoutView,
  isNews: (view: CheckoutView) => boolean,
): Promise<CheckoutView> {
  const { temporal, config } = context.engine;
  const deadline = Date.now() + config.PAWL_CHECKOUT_WAIT_MS;
  if (isNews(known)) return known;

  const stop = new AbortController();
  let ended = false;
  const end = temporal
    .withAbortSignal(stop.signal, () => temporal.workflow.getHandle(checkoutWorkflowId(known.id)).result())
    .then(() => (ended = true))
    .catch(() => new Promise(() => undefined));
  try {
    let view = known;
    while (!isNews(view) && !ended && Date.now() < deadline) {
      await Promise.race([end, sleep(Math.min(LOOK_EVERY_MS, deadline - Date.now()))]);
      // The checkout is accepted, so a database outage only means that there is no news yet.
      view = (await readCheckout(context, known.id).catch(() => null)) ?? view;
    }
    return view;
  } finally {
    if (!ended) stop.abort();
  }
}

export async function checkout(
  context: Context,
  schema: z.ZodType<CheckoutInput & { idempotencyKey: string }>,
  raw: unknown,
): Promise<CheckoutView> {
  const { engine, channel, caller, device } = context;
  const owner = [channel.code, caller.userId ?? 'guest'];
  const refused = (problems: Problem[]): CheckoutView => ({
    id: engine.keys.hash('refused checkout', ...owner, raw),
    status: 'FAILED',
    problems,
  });

  const parsed = await toOutcome(() => parseInput(schema, raw));
  if (parsed.problems) return refused(parsed.problems);
  const { idempotencyKey, ...input } = parsed.value;
  const id = engine.keys.hash('checkout', ...owner, idempotencyKey);
  const fingerprint = engine.keys.hash('checkout input', input);

  const view =
    (await readCheckout(context, id)) ??
    (await start(context, { id, fingerprint, channel: channel.code, caller, device, input }));
  if (view?.fingerprint !== fingerprint) return refused([KEY_REUSED]);
  return awaitNews(context, view, ({ status }) => status !== 'RUNNING');
}
