import type { AttentionKind } from '../../shared/attention/kinds.js';
import { actorOf, SYSTEM, type Actor } from '../../shared/auth/caller.js';
import type { Db } from '../../shared/db/database.js';
import { AttentionItem } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';

export interface Trouble {
  kind: AttentionKind;
  /** What it is about, such as a transaction's id. One subject is listed once for each kind. */
  subject: string;
  message: string;
  orderId?: string;
  workflowId?: string;
}

export const attentionId = (kind: AttentionKind, subject: string): string => `${kind}:${subject}`;

export const raiseAttention = (db: Db, { subject, ...item }: Trouble): Promise<void> =>
  saveRows(db, AttentionItem, [{ id: attentionId(item.kind, subject), ...item }], { update: [] });

/** Closes those of the items that are open, and gives their number. */
export const resolveAttention = (db: Db, ids: string[], by: Actor = SYSTEM, note?: string): Promise<number> =>
  db.nativeUpdate(
    AttentionItem,
    { id: ids, resolvedAt: null },
    { resolvedAt: new Date(), resolvedBy: actorOf(by), note: note ?? null },
  );
