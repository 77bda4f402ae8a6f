import { actorOf, SYSTEM, type Actor } from '../../shared/auth/caller.js';
import type { StoredPayment } from '../../shared/db/reads/payments.js';
import type { Amount } from '../../shared/money/money.js';
import { amountDue } from '../../shared/orders/funds.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { renewalTime } from '../../shared/orders/renewal.js';
import { raiseAttention } from '../attention/items.js';
import { queuePayment, referenceFor } from '../payments/queue.js';
import { updateOrder, type OpenOrder } from './order-row.js';

/** An order that nobody captures should not hold a buyer's money for ever. */
const MAX_RENEWALS = 3;

/** A later authorization on the order's kept card. The buyer is not there, so it is flagged as the merchant's. */
export function queueAuthorization(
  { tx, order }: OpenOrder,
  purpose: string,
  amount: Amount,
  actor: Actor,
): Promise<string> {
  const { id: ownerId, currency, channel, cardId } = order;
  const movement = {
    ownerId,
    amount,
    currency,
    channel,
    cardId,
    method: order.paymentMethod!,
    announceAs: actorOf(actor),
  };
  return queuePayment(tx, purpose, { ...movement, type: 'authorization', initiator: 'merchant' });
}

/** Takes an authorization near its expiry one step on: to a renewal, or before staff. True where that changed something. */
export async function renewIfDue(open: OpenOrder, { root, status }: StoredPayment): Promise<boolean> {
  const { tx, order } = open;
  const purpose = `renew ${root.id}`;
  const renewal = open.payments.find((payment) => payment.root.id === referenceFor(order.id, purpose));
  if (renewal?.status === 'authorized') {
    await updateOrder(open, { paymentId: renewal.root.id, renewals: order.renewals + 1 });
    return true;
  }
  if ((renewalTime(root) ?? Infinity) > Date.now()) return false;
  if (!renewal && status === 'authorized' && order.cardId && order.renewals < MAX_RENEWALS) {
    await queueAuthorization(open, purpose, amountDue(order), SYSTEM);
    return true;
  }
  await raiseAttention(tx, {
    kind: 'authorization_expiring',
    subject: root.id,
    message: `The authorization of order ${order.number} lapses at ${root.expiresAt!.toISOString().slice(0, 16).replace('T', ' ')} UTC, and could not be renewed.`,
    orderId: order.id,
    workflowId: orderWorkflowId(order.id),
  });
  return false;
}
