import { WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import type { z } from 'zod';
import type { CheckoutInput } from '../../shared/checkout/input.js';
import {
  CHECKOUT_WORKFLOW,
  checkoutWorkflowId,
  type CheckoutRequest,
} from '../../shared/checkout/messages.js';
import { parseInput } from '../../shared/input/parse.js';
import { KEY_REUSED, toOutcome, type Problem } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { CHANNEL } from '../../shared/search-attributes.js';
import type { Context } from '../context.js';
import { startWorkflow } from '../workflows.js';
import { describeCheckout, readCheckout, readCheckoutRow, UNREACHABLE, type CheckoutView } from './view.js';

const LOOK_EVERY_MS = 400;
const LOOK_NEARBY_MS = 1000;

/** Starts the workflow, or gives the checkout that got there first. */
async function start(context: Context, request: CheckoutRequest): Promise<CheckoutView | null> {
  const { engine } = context;
  const { id, fingerprint, channel } = request;
  try {
    await startWorkflow(
      engine,
      CHECKOUT_WORKFLOW,
      {
        workflowId: checkoutWorkflowId(id),
        workflowIdReusePolicy: 'REJECT_DUPLICATE',
        args: [request],
        memo: { fingerprint },
        typedSearchAttributes: [{ key: CHANNEL, value: channel }],
      },
      UNREACHABLE,
    );
    return { id, fingerprint, status: 'RUNNING', problems: [] };
  } catch (error) {
    if (error instanceof WorkflowExecutionAlreadyStartedError) return describeCheckout(context, id);
    throw error;
  }
}

/** Resolves once the workflow has ended well, and otherwise never. */
const endOf = ({ temporal }: Engine, workflowId: string, signal: AbortSignal) =>
  temporal
    .withAbortSignal(signal, () => temporal.workflow.getHandle(workflowId).result())
    .catch(() => new Promise(() => undefined));

/**
 * Waits until `isNews`, or for a few seconds. A worker in this process wakes it, or else the workflow's end does.
 * The row is also watched, because a checkout can have its answer well before its workflow ends.
 */
export async function awaitNews(
  context: Context,
  known: CheckoutView,
  isNews: (view: CheckoutView) => boolean,
): Promise<CheckoutView> {
  const { engine } = context;
  const { nearby, config } = engine;
  const deadline = Date.now() + config.PAWL_CHECKOUT_WAIT_MS;
  if (isNews(known)) return known;

  const workflowId = checkoutWorkflowId(known.id);
  const stop = nearby.worker ? undefined : new AbortController();
  let ended = false;
  if (stop) {
    void endOf(engine, workflowId, stop.signal).then(() => {
      ended = true;
      nearby.tell(workflowId);
    });
  }
  const nextLook = () =>
    nearby.wait(workflowId, Math.min(stop ? LOOK_EVERY_MS : LOOK_NEARBY_MS, deadline - Date.now()));
  let view = known;
  for (let news = nextLook(), isLast = false; !isNews(view) && !isLast;) {
    await news;
    isLast = ended || Date.now() >= deadline;
    news = nextLook();
    // The checkout is accepted, so a database outage only means that there is no news yet.
    view = (await readCheckoutRow(context, known.id).catch(() => null)) ?? view;
  }
  if (!ended) stop?.abort();
  return view;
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
