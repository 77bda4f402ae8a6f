import { lockName, sqlOn, type Db } from '../../shared/db/database.js';
import type { Problem } from '../../shared/problems.js';
import type { Counter } from '../../shared/rates/messages.js';

/** Calls that are sent at once take turns here, and so get no further than calls sent in a row. */
export async function lockCounters(tx: Db, counters: Counter[]): Promise<void> {
  for (const key of counters.map((counter) => counter.key).sort()) await lockName(tx, `rate:${key}`);
}

/** Once for each id. */
export async function countEvent(db: Db, counters: Counter[], id: string): Promise<void> {
  if (counters.length === 0) return;
  await sqlOn(db)(
    `insert into rate_event (counter, id, expires_at)
     select key, ?, now() + minutes * interval '1 minute' from json_to_recordset(?) as given (key text, minutes int)
     on conflict do nothing`,
    [id, JSON.stringify(counters)],
  );
}

export async function countIfDeclined(
  db: Db,
  counters: Counter[],
  id: string,
  problems: Problem[],
): Promise<void> {
  if (problems.some(({ code }) => code === 'PAYMENT_DECLINED')) await countEvent(db, counters, id);
}
