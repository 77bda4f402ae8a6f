import { actorOf, type Actor } from '../../shared/auth/caller.js';
import type { Db } from '../../shared/db/database.js';
import { AuditEntry } from '../../shared/db/entities/index.js';

const HIDDEN_KEYS = new Set(['password', 'passwordHash', 'matchedHash', 'tokenHash', 'secret', '$sealed']);

/** Call it in the transaction of the change itself. */
export async function audit(
  tx: Db,
  action: string,
  actor: Actor,
  details: { input: unknown; result?: unknown },
): Promise<void> {
  const shown = JSON.stringify(details, (key, value: unknown) => (HIDDEN_KEYS.has(key) ? '[hidden]' : value));
  await tx.insert(AuditEntry, {
    action,
    actor: actorOf(actor),
    details: JSON.parse(shown) as Record<string, unknown>,
  });
}
