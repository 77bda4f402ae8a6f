import type { Actor } from '../../shared/auth/caller.js';
import { leftToRefund } from '../../shared/orders/funds.js';
import { returnOffline } from '../b2b/offline-funds.js';
import { releaseStock } from '../inventory/reservations.js';
import { queueReversalOfAll } from '../payments/queue.js';
import { releaseUses } from '../promotions/uses.js';
import { returnAsCredit, returnTax } from './give-back.js';
import { updateOrder, type OpenOrder } from './order-row.js';
import { moveOrder } from './transition.js';

/** Ends the order: its stock and credit go back at once, and its card's money is queued to. A gateway's trouble cannot block that. */
export async function closeOrder(
  open: OpenOrder,
  state: 'Cancelled' | 'Refunded',
  { id, actor, reason }: { id: string; actor: Actor; reason?: string },
): Promise<void> {
  const { tx, order } = open;
  if (state === 'Cancelled') await releaseUses(tx, order.id);
  await returnAsCredit(
    open,
    { id: `${id}:rest`, actor },
    { creditBack: leftToRefund(order, undefined).credit },
  );
  await returnOffline(open, { id: `${id}:rest`, actor }, leftToRefund(order, undefined).card);
  await releaseStock(tx, order.id);
  await queueReversalOfAll(tx, order.id, id, actor, order.convertedToCredit);
  await returnTax(open, 'rest');
  if (open.order.fraudStatus === 'held_for_review')
    await updateOrder(open, { fraudStatus: 'rejected', awaitsReview: false });
  await moveOrder(open, state, actor, reason);
}
