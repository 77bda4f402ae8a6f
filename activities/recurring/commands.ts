import { isDeepStrictEqual } from 'node:util';
import { lockName, type Db } from '../../shared/db/database.js';
import { RecurringOrder } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { DAY_MS } from '../../shared/durations.js';
import { KEY_REUSED, Refusal, refuse } from '../../shared/problems.js';
import { dateAfter, firstToCome, today, type Cadence, type Day } from '../../shared/recurring/cadence.js';
import type { RecurringCommands } from '../../shared/recurring/messages.js';
import type { Handler } from '../commands/context.js';
import { patched } from '../store/patch.js';
import { addRun, lockRecurringOrder } from './rows.js';

const TWO_YEARS_MS = 731 * DAY_MS;

/** The date that a new cadence begins on. Only the first date of the one that it replaces may lie in the past. */
function startOf(cadence: Cadence, before?: RecurringOrder): Day {
  const { firstDate, timeZone } = cadence;
  const now = Date.now();
  const hasPassed = firstDate < today(now, timeZone);
  if (hasPassed && firstDate !== before?.cadence.firstDate)
    refuse('INVALID_INPUT', 'Must be today or later.', 'cadence.firstDate');
  if (firstDate > today(now + TWO_YEARS_MS, timeZone))
    refuse('INVALID_INPUT', 'Must be within two years.', 'cadence.firstDate');
  const start = hasPassed ? firstToCome(cadence, firstDate, now) : firstDate;
  return before?.lastDate && start <= before.lastDate ? dateAfter(cadence, before.lastDate) : start;
}

async function lockUncancelled(tx: Db, id: string): Promise<RecurringOrder> {
  const row = await lockRecurringOrder(tx, id);
  return row.status === 'CANCELLED' ? refuse('INVALID_STATE', 'The recurring order is cancelled.') : row;
}

export const recurringHandlers: { [Name in keyof RecurringCommands]: Handler<Name> } = {
  async createRecurringOrder({ tx, caller }, input) {
    await lockName(tx, `recurring:${input.id}`);
    const first = await tx.findOne(RecurringOrder, { id: input.id });
    if (first && first.fingerprint !== input.fingerprint) throw new Refusal([KEY_REUSED]);
    if (first) return;
    await tx.insert(RecurringOrder, {
      ...input,
      customerId: caller.userId!,
      account: caller.membership?.account,
      status: 'ACTIVE',
      nextDate: startOf(input.cadence),
      failuresInARow: 0,
    });
  },

  async updateRecurringOrder({ tx }, { id, name, purchase, cadence }) {
    const row = await lockUncancelled(tx, id);
    const nextDate =
      cadence && !isDeepStrictEqual(cadence, { ...row.cadence }) ? startOf(cadence, row) : undefined;
    await saveRows(tx, RecurringOrder, [patched(row, { name, purchase, cadence, nextDate })]);
  },

  async pauseRecurringOrder({ tx }, { id }) {
    await lockUncancelled(tx, id);
    await tx.nativeUpdate(RecurringOrder, { id }, { status: 'PAUSED' });
  },

  async resumeRecurringOrder({ tx }, { id }) {
    const { status, cadence, nextDate: from } = await lockUncancelled(tx, id);
    if (status === 'ACTIVE') return;
    const nextDate = firstToCome(cadence, from, Date.now());
    await tx.nativeUpdate(RecurringOrder, { id }, { status: 'ACTIVE', nextDate, failuresInARow: 0 });
  },

  async skipRecurringOrder({ tx }, { id, date }) {
    const { status, cadence, nextDate } = await lockUncancelled(tx, id);
    if (status === 'PAUSED')
      refuse('INVALID_STATE', 'The recurring order is paused, so it has no next date.');
    if (date && date !== nextDate) refuse('INVALID_STATE', `The next date is ${nextDate}.`, 'date');
    await tx.nativeUpdate(RecurringOrder, { id }, { nextDate: dateAfter(cadence, nextDate) });
  },

  async cancelRecurringOrder({ tx }, { id }) {
    await tx.nativeUpdate(RecurringOrder, { id }, { status: 'CANCELLED' });
  },

  async runRecurringOrder({ tx }, { id, runId }) {
    await lockUncancelled(tx, id);
    await addRun(tx, id, runId);
  },
};
