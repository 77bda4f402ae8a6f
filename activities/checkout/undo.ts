import type { Db } from '../../shared/db/database.js';
import { Cart, Checkout, PaymentTransaction } from '../../shared/db/entities/index.js';
import type { Problem } from '../../shared/problems.js';
import { lowerCreditLine } from '../b2b/credit-line.js';
import { releaseCredit } from '../credit/ledger.js';
import { releaseStock } from '../inventory/reservations.js';
import { queueReversalOfAll } from '../payments/queue.js';
import { releaseUses } from '../promotions/uses.js';
import { countIfDeclined } from '../rates/count.js';
import { lockCheckout, markUndoing } from './checkout-row.js';

/** Closes the checkout to further steps and queues the return of its money. Null where it was placed first. */
export const beginUndo = (
  db: Db,
  id: string,
  problems: Problem[],
): Promise<{ orderId: string; cardId?: string; inFlight?: string } | null> =>
  db.transactional(async (tx) => {
    const { status, orderId, cardId, plan } = await lockCheckout(tx, id);
    if (status === 'placed') return null;
    await markUndoing(tx, id, problems);
    await countIfDeclined(tx, plan?.declineCounters ?? [], id, problems);
    // Looked for first, so that a payment which ends meanwhile is seen by one of the two.
    const open = await tx.findOne(PaymentTransaction, {
      ownerId: orderId,
      parentId: null,
      status: 'pending',
    });
    await queueReversalOfAll(tx, orderId, 'undo');
    return { orderId, cardId, inFlight: open?.id };
  });

/** Releases all that the checkout holds, and only then lets it show as failed. */
export const finishUndo = (db: Db, id: string): Promise<Problem[]> =>
  db.transactional(async (tx) => {
    const { orderId, cartId, problems, plan } = await lockCheckout(tx, id);
    await releaseUses(tx, orderId);
    await releaseCredit(tx, orderId);
    if (plan?.offline) await lowerCreditLine(tx, orderId);
    await releaseStock(tx, orderId);
    if (cartId)
      await tx.nativeUpdate(Cart, { id: cartId, checkoutId: id }, { status: 'open', checkoutId: null });
    await tx.nativeUpdate(Checkout, { id }, { status: 'failed' });
    return problems;
  });
