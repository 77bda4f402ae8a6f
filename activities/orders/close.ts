import type { Actor } from '../../shared/auth/caller.js';
import { releaseStock } from '../inventory/reservations.js';
import { queueReversalOfAll } from '../payments/queue.js';
import { updateOrder, type OpenOrder } from './order-row.js';
import { moveOrder } from './transition.js';

/** Ends the order: its stock goes back at once, and its money is queued to. A gateway's trouble cannot block that. */
export async function closeOrder(
  open: OpenOrder,
  state: 'Cancelled' | 'Refunded',
  { id, actor, reason }: { id: string; actor: Actor; reason?: string },
): Promise<void> {
  await releaseStock(open.tx, open.order.id);
  await queueReversalOfAll(open.tx, open.order.id, id, actor);
  if (open.order.fraudStatus === 'held_for_review')
    await updateOrder(open, { fraudStatus: 'rejected', awaitsReview: false });
  await moveOrder(open, state, actor, reason);
}
