import type { CheckoutRequest } from '../../shared/checkout/messages.js';
import type { Db } from '../../shared/db/database.js';
import { Checkout, RecurringOrder, RecurringRun, User } from '../../shared/db/entities/index.js';
import { callerOf } from '../../shared/db/reads/caller.js';
import { refuse, toOutcome, type Outcome, type Problem } from '../../shared/problems.js';
import { dueAt, firstToCome } from '../../shared/recurring/cadence.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { publish } from '../events/publish.js';
import { addRun, lockRecurringOrder } from './rows.js';

const FAILURES_TO_PAUSE = 3;

/** Gives the next date to this firing where it is due, and the run's id. Dates missed in an outage share the one run. */
export const claimDate = (
  { db, keys }: Engine,
  id: string,
  firing: string,
  scheduledAt: number,
): Promise<string | null> =>
  db.transactional(async (tx) => {
    const runId = keys.hash('recurring firing', firing);
    const { status, cadence, nextDate: date } = await lockRecurringOrder(tx, id);
    if ((await tx.count(RecurringRun, { id: runId })) > 0) return runId;
    if (status !== 'ACTIVE' || dueAt(cadence, date) > scheduledAt) return null;
    await addRun(tx, id, runId, date);
    const nextDate = firstToCome(cadence, date, Math.max(scheduledAt, Date.now()));
    await tx.nativeUpdate(RecurringOrder, { id }, { nextDate, lastDate: date });
    return runId;
  });

async function buyerNow(db: Db, { customerId, account }: RecurringOrder) {
  const user = await db.findOneOrFail(User, { id: customerId });
  if (!user.active) refuse('NOT_ALLOWED', `${user.email} is deactivated.`);
  if (user.account !== account) refuse('NOT_ALLOWED', `${user.email} no longer buys for the same account.`);
  return callerOf(db, user, []);
}

/** The run's checkout, or why it has none. Null where the run has ended already. */
export async function prepareRun(
  { db, keys }: Engine,
  runId: string,
): Promise<Outcome<CheckoutRequest> | null> {
  const run = await db.findOneOrFail(RecurringRun, { id: runId });
  if (run.status !== 'RUNNING') return null;
  const row = await db.findOneOrFail(RecurringOrder, { id: run.recurringOrderId });
  return toOutcome(async () => ({
    id: runId,
    fingerprint: keys.hash('checkout input', row.purchase),
    channel: row.channel,
    caller: await buyerNow(db, row),
    device: {},
    input: { ...row.purchase, unattended: true as const },
  }));
}

/** Records how the run ended, once. The checkout's row says whether there is an order, and `problems` why not. */
export const finishRun = (engine: Engine, id: string, runId: string, problems: Problem[]): Promise<void> =>
  engine.db.transactional(async (tx) => {
    const row = await lockRecurringOrder(tx, id);
    const run = await tx.findOneOrFail(RecurringRun, { id: runId });
    if (run.status !== 'RUNNING') return;
    const placed = await tx.findOne(Checkout, { id: runId, status: 'placed' });
    if (placed) {
      await tx.nativeUpdate(RecurringRun, { id: runId }, { status: 'PLACED', orderId: placed.orderId });
      await tx.nativeUpdate(RecurringOrder, { id }, { failuresInARow: 0 });
      return;
    }
    await tx.nativeUpdate(RecurringRun, { id: runId }, { status: 'FAILED', problems });
    // A buyer who tries again by hand must not pause their own schedule.
    if (run.date && row.status === 'ACTIVE') {
      const failuresInARow = row.failuresInARow + 1;
      const status = failuresInARow < FAILURES_TO_PAUSE ? 'ACTIVE' : 'PAUSED';
      await tx.nativeUpdate(RecurringOrder, { id }, { failuresInARow, status });
    }
    const { id: customerId, email } = await tx.findOneOrFail(User, { id: row.customerId });
    const cause = problems.map(({ message }) => message).join(' ');
    await publish(await openScope(engine, row.channel, tx), 'recurring_order.failed', undefined, {
      id,
      email,
      customerId,
      cause,
    });
  });
