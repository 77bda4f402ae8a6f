import type { Db } from '../../shared/db/database.js';
import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { isReversal } from '../../shared/payments/ledger.js';
import { attentionId, resolveAttention } from '../attention/items.js';

/** How often to look in on a reversal that another workflow is settling. */
const WATCH_IN_FLIGHT_MS = 10_000;

export async function closeDelays(tx: Db, transactionIds: string[]): Promise<void> {
  const items = transactionIds.map((id) => attentionId('reversal_delayed', id));
  if (items.length > 0) await resolveAttention(tx, items);
}

/** A void has returned the whole payment, so what was still queued to return part of it is done too. */
export async function coverQueuedRefunds(tx: Db, parentId: string): Promise<void> {
  const queued = await tx.find(PaymentTransaction, {
    parentId,
    type: ['void', 'refund'],
    status: 'pending',
    sends: 0,
  });
  const ids = queued.map(({ id }) => id);
  if (ids.length === 0) return;
  await tx.nativeUpdate(PaymentTransaction, { id: ids }, { status: 'voided' });
  await closeDelays(tx, ids);
}

export interface ReversalAgenda {
  due: string[];
  /** Until the next one needs a look; null where none is pending. */
  waitMs: number | null;
}

export function reversalAgenda(transactions: PaymentTransaction[]): ReversalAgenda {
  const pending = transactions.filter((row) => row.status === 'pending' && isReversal(row));
  const waitOf = (row: PaymentTransaction) =>
    row.sends > 0 ? WATCH_IN_FLIGHT_MS : row.notBefore.getTime() - Date.now();
  return {
    due: pending.filter((row) => waitOf(row) <= 0).map(({ id }) => id),
    waitMs: pending.length > 0 ? Math.max(500, Math.min(...pending.map(waitOf))) : null,
  };
}
