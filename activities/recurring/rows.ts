import { LockMode } from '@mikro-orm/postgresql';
import type { Db } from '../../shared/db/database.js';
import { RecurringOrder, RecurringRun } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import type { Day } from '../../shared/recurring/cadence.js';

export const lockRecurringOrder = (tx: Db, id: string): Promise<RecurringOrder> =>
  tx.findOneOrFail(RecurringOrder, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE });

/** Adds a run, unless its id has one. */
export const addRun = (tx: Db, recurringOrderId: string, id: string, date?: Day): Promise<void> =>
  saveRows(tx, RecurringRun, [{ id, recurringOrderId, date, status: 'RUNNING', problems: [] }], {
    update: [],
  });
