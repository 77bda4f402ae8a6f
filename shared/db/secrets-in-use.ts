import type { Keys } from '../runtime/keys.js';
import { SetupError } from '../setup-error.js';
import { lockName, type Db } from './database.js';
import { SecretInUse } from './entities/index.js';

/** Refuses keys that lack a secret of the store's, and gives them its hash key. Gives the ids of those secrets. */
export async function joinSecrets(db: Db, keys: Keys): Promise<string[]> {
  const rows = await db.findAll(SecretInUse, { orderBy: { createdAt: 'asc' } });
  const missing = rows.filter(({ id }) => !keys.secretIds.includes(id));
  if (missing[0]) {
    const since = `in use since ${missing[0].createdAt.toISOString()}`;
    throw new SetupError(
      missing.length === rows.length
        ? `PAWL_SECRET is not this store's secret, which is ${since}. Give every process that one, or list it in PAWL_FALLBACK_SECRETS.`
        : `The store also needs another secret, ${since}. List it in PAWL_FALLBACK_SECRETS until "pawl rekey" says that it can go.`,
    );
  }
  if (rows[0]) keys.adoptHashKey(rows[0].hashKey);
  // Nothing would say which of them the hash key comes from.
  else if (keys.secretIds.length > 1)
    throw new SetupError(
      'No worker has run on this store yet. Start one without PAWL_FALLBACK_SECRETS first.',
    );
  return rows.map(({ id }) => id);
}

/** From now on, no process starts without this one's PAWL_SECRET. */
export const noteSecret = (db: Db, keys: Keys): Promise<void> =>
  db.transactional(async (tx) => {
    const [id] = keys.secretIds;
    await lockName(tx, 'secrets in use');
    if (!(await joinSecrets(tx, keys)).includes(id))
      await tx.insert(SecretInUse, { id, hashKey: keys.sealHashKey() });
  });
