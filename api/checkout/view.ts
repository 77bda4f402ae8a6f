import { WorkflowNotFoundError } from '@temporalio/client';
import { checkoutWorkflowId, type PendingAction } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import { Checkout } from '../../shared/db/entities/index.js';
import { findRows } from '../../shared/db/rows.js';
import { problem, type Problem } from '../../shared/problems.js';
import { isKeyedHash } from '../../shared/runtime/keys.js';
import type { Context } from '../context.js';
import { endedAbruptly, hasJustBegun, wasTerminated } from '../terminated.js';
import { callTemporal, START_DEADLINE_MS } from '../workflows.js';

export interface CheckoutView {
  id: string;
  status: 'RUNNING' | 'ACTION_REQUIRED' | 'PLACED' | 'FAILED';
  problems: Problem[];
  fingerprint?: string;
  orderId?: string;
  quote?: Quote;
  action?: PendingAction;
}

export const UNREACHABLE =
  'The workflow service cannot be reached. Repeat the request as it is, with the same key.';

const TERMINATED = {
  status: 'FAILED',
  action: undefined,
  problems: [
    problem('INTERRUPTED', 'The store stopped this checkout. Ask it whether a payment is still held.'),
  ],
} satisfies Partial<CheckoutView>;

function viewOf(row: Checkout): CheckoutView {
  const view = { id: row.id, fingerprint: row.fingerprint, quote: row.quote, problems: [] };
  if (row.status === 'placed') return { ...view, status: 'PLACED', orderId: row.orderId };
  if (row.status === 'failed') return { ...view, status: 'FAILED', problems: row.problems };
  return row.action
    ? { ...view, status: 'ACTION_REQUIRED', action: row.action }
    : { ...view, status: 'RUNNING' };
}

export async function readCheckoutRow({ db }: Context, id: string): Promise<CheckoutView | null> {
  const [row] = await findRows(db, Checkout, { id });
  return row ? viewOf(row) : null;
}

/** The checkout as its row has it, unless that waits for a workflow which is gone. */
export async function readCheckout({ db, engine }: Context, id: string): Promise<CheckoutView | null> {
  const [row] = await findRows(db, Checkout, { id });
  if (!row) return null;
  const view = viewOf(row);
  const waits = view.status === 'ACTION_REQUIRED' || (view.status === 'RUNNING' && !hasJustBegun(row));
  return waits && (await wasTerminated(engine, checkoutWorkflowId(id))) ? { ...view, ...TERMINATED } : view;
}

/** A checkout that Temporal has accepted, but that no worker has written a row for yet. */
export async function describeCheckout({ engine }: Context, id: string): Promise<CheckoutView | null> {
  try {
    const workflow = await callTemporal(engine, START_DEADLINE_MS, UNREACHABLE, () =>
      engine.temporal.workflow.getHandle(checkoutWorkflowId(id)).describe(),
    );
    const view = { id, fingerprint: workflow.memo?.fingerprint as string };
    return endedAbruptly(workflow)
      ? { ...view, ...TERMINATED }
      : { ...view, status: 'RUNNING', problems: [] };
  } catch (error) {
    if (error instanceof WorkflowNotFoundError) return null;
    throw error;
  }
}

export const findCheckout = async (context: Context, id: string): Promise<CheckoutView | null> =>
  isKeyedHash(id) ? ((await readCheckout(context, id)) ?? describeCheckout(context, id)) : null;
