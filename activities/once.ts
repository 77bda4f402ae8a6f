import type { Db } from '../shared/db/database.js';
import { StepResult } from '../shared/db/entities/index.js';
import { KEY_REUSED, toOutcome, type Outcome } from '../shared/problems.js';

/**
 * Runs `work` in a transaction at most once for the id. Every later call, also one that overlaps it,
 * gets the first one's outcome, or a conflict where its fingerprint differs. A refusal undoes the work
 * and is remembered too.
 */
export function once<T>(
  db: Db,
  id: string,
  work: (tx: Db) => Promise<T>,
  fingerprint?: string,
): Promise<Outcome<T>> {
  return db.transactional(async (tx) => {
    const claimed = await tx.execute(
      'insert into step_result (id, fingerprint) values (?, ?) on conflict do nothing returning id',
      [id, fingerprint ?? null],
    );
    if (claimed.length === 0) {
      const first = await tx.findOneOrFail(StepResult, { id });
      return first.fingerprint === fingerprint ? (first.outcome as Outcome<T>) : { problems: [KEY_REUSED] };
    }
    const outcome = await toOutcome(() => tx.transactional(work));
    await tx.nativeUpdate(StepResult, { id }, { outcome });
    return outcome;
  });
}
