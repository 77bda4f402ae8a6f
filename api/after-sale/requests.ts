import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import {
  decided,
  requestWorkflowId,
  requestWorkflowType,
  submitted,
  type RequestKind,
  type Submission,
} from '../../shared/after-sale/messages.js';
import { actorOf } from '../../shared/auth/caller.js';
import { linesInput } from '../../shared/checkout/input.js';
import { Order } from '../../shared/db/entities/index.js';
import { idempotencyKey, note, text } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { KEY_REUSED, Refusal, refuse } from '../../shared/problems.js';
import { isKeyedHash } from '../../shared/runtime/keys.js';
import { CHANNEL, ORDER_NUMBER } from '../../shared/search-attributes.js';
import { requirePermission } from '../access.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import { findOwnOrder } from '../orders/reads.js';
import { signalWithStart, updateWithStart } from '../workflows.js';

// What claims and returns share on their way to their workflows.

interface Row {
  id: string;
  orderId: string;
  fingerprint: string;
  status: string;
}

export interface Requests<Stored extends Row> {
  kind: RequestKind;
  read(context: Context, id: string): Promise<Stored | null>;
}

export const submissionFields = { idempotencyKey, lines: linesInput, reason: text(), description: note };
export const decisionInput = z.object({ note });

export const workflowOptions = (kind: RequestKind, id: string, order: Order, submission?: Submission) => ({
  workflowId: requestWorkflowId(kind, id),
  args: [{ id, submission }],
  typedSearchAttributes: [
    { key: ORDER_NUMBER, value: order.number },
    { key: CHANNEL, value: order.channel },
  ],
});

/** Staff who act for a buyer need the permission to decide. */
function assertMayAct({ caller }: Context): void {
  if (caller.kind === 'staff') requirePermission(caller, 'returns.manage');
}

export async function orderToActOn(
  context: Context,
  id: string,
  checkoutId: string | null | undefined,
): Promise<Order> {
  assertMayAct(context);
  return (
    (await findOwnOrder(context, id, checkoutId)) ?? refuse('NOT_FOUND', 'There is no such order.', 'orderId')
  );
}

/** Null both where there is none and where the caller may not see its order. */
export async function findRequest<Stored extends Row>(
  context: Context,
  requests: Requests<Stored>,
  id: string,
  checkoutId?: string | null,
): Promise<Stored | null> {
  const row = isKeyedHash(id) ? await requests.read(context, id) : null;
  return row && (await findOwnOrder(context, row.orderId, checkoutId)) ? row : null;
}

/** `prepare` gives what is particular to the kind. It is not asked for a repeat. */
export async function submitRequest<Stored extends Row>(
  context: Context,
  requests: Requests<Stored>,
  order: Order,
  { idempotencyKey: key, ...input }: z.output<z.ZodObject<typeof submissionFields>>,
  prepare: () => object = () => ({}),
): Promise<Stored> {
  const { engine, caller } = context;
  const { kind } = requests;
  const id = engine.keys.hash(kind, order.id, key);
  const fingerprint = engine.keys.hash(input);
  let row = await requests.read(context, id);
  if (!row) {
    const submission = { ...input, ...prepare(), orderId: order.id, fingerprint, actor: actorOf(caller) };
    await updateWithStart(
      engine,
      requestWorkflowType(kind),
      workflowOptions(kind, id, order, submission),
      submitted,
      null,
    );
    row = await requests.read(context, id);
  }
  if (row?.fingerprint !== fingerprint) throw new Refusal([KEY_REUSED]);
  return row;
}

/** Gives the request as it stands afterwards, also after a refusal. */
export async function changeRequest<Stored extends Row>(
  context: Context,
  requests: Requests<Stored>,
  { id, checkoutId }: { id: string; checkoutId?: string | null },
  change: (row: Stored) => Promise<void>,
) {
  assertMayAct(context);
  const { kind } = requests;
  const row = await findRequest(context, requests, id, checkoutId);
  const { problems } = await withProblems(() =>
    change(row ?? refuse('NOT_FOUND', `There is no such ${kind}.`, `${kind}Id`)),
  );
  return { problems, request: row && (await requests.read(context, row.id)) };
}

/**
 * Unless `isSettled` holds already, it signals the workflow, which opens again if it was terminated, and waits a
 * few seconds for that. `args` may have a note.
 */
export async function signalDecision<Stored extends Row>(
  context: Context,
  requests: Requests<Stored>,
  row: Stored,
  { status, args }: { status: string; args: unknown },
  isSettled: (row: Stored) => boolean,
): Promise<Stored> {
  const { engine, db, caller } = context;
  const decision = { status, ...parseInput(decisionInput, args), actor: actorOf(caller) };
  if (isSettled(row)) return row;
  const order = await db.findOneOrFail(Order, { id: row.orderId });
  const options = workflowOptions(requests.kind, row.id, order);
  await signalWithStart(engine, requestWorkflowType(requests.kind), options, decided, decision);

  const deadline = Date.now() + engine.config.PAWL_CHECKOUT_WAIT_MS;
  let latest = row;
  while (!isSettled(latest) && Date.now() < deadline) {
    await sleep(80);
    latest = (await requests.read(context, row.id).catch(() => null)) ?? latest;
  }
  return latest;
}
