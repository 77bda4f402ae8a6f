import type { Actor } from '../../shared/auth/caller.js';
import { balanceOf, owedToBuyer, type OfflineEntry, type OfflineFunds } from '../../shared/b2b/offline.js';
import { AttentionItem, OfflinePayment } from '../../shared/db/entities/index.js';
import { amountToMove, Decimal, sum, toAmount } from '../../shared/money/money.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { raiseAttention, resolveAttention } from '../attention/items.js';
import { recordEvent } from '../orders/events.js';
import { updateOrder, type OpenOrder, type OrderHandler } from '../orders/order-row.js';
import { lowerCreditLine } from './credit-line.js';

/** Every change to an order's offline funds goes through here, so that the account's balance follows. */
export async function updateOffline(open: OpenOrder, changes: Partial<OfflineFunds>): Promise<void> {
  const offline = { ...open.order.offline!, ...changes };
  await updateOrder(open, { offline });
  if (offline.kind === 'terms') await lowerCreditLine(open.tx, open.order.id, balanceOf(offline));
}

async function book(
  open: OpenOrder,
  total: 'paid' | 'paidBack',
  most: Decimal,
  { change, actor }: { change: OfflineEntry; actor: Actor },
): Promise<void> {
  const { id: orderId, currency, offline } = open.order;
  const entry = { ...change, amount: amountToMove(change.amount, currency, most) };
  const isRefund = total === 'paidBack';
  await open.tx.insert(OfflinePayment, { ...entry, orderId, isRefund });
  await updateOffline(open, { [total]: toAmount(sum([offline![total], entry.amount]), currency) });
  const how = [entry.kind, entry.reference].filter(Boolean).join(' ');
  const message = `${isRefund ? 'Paid back' : 'Received'} ${entry.amount} ${currency} (${how}).`;
  await recordEvent(open.tx, orderId, actor, isRefund ? 'offline_refund' : 'offline_payment', message, entry);
}

export const recordPayment: OrderHandler<'recordPayment'> = (open, command) =>
  book(open, 'paid', balanceOf(open.order.offline), command);

export const recordRefund: OrderHandler<'recordRefund'> = async (open, command) => {
  await book(open, 'paidBack', owedToBuyer(open.order.offline), command);
  if (owedToBuyer(open.order.offline).gt(0)) return;
  const items = await open.tx.find(AttentionItem, { orderId: open.order.id, kind: 'refund_owed' });
  await resolveAttention(
    open.tx,
    items.map(({ id }) => id),
    command.actor,
  );
};

/** Takes the amount off what the buyer owes. What is left of it was paid, and is for staff to return by hand. */
export async function returnOffline(
  open: OpenOrder,
  { id, actor }: { id: string; actor: Actor },
  amount: Decimal,
): Promise<void> {
  const { tx } = open;
  const { id: orderId, number, currency, offline } = open.order;
  if (!offline || amount.isZero()) return;
  const waived = Decimal.min(amount, balanceOf(offline));
  const byHand = amount.minus(waived);
  await updateOffline(open, {
    waived: toAmount(waived.plus(offline.waived), currency),
    grantedBack: toAmount(byHand.plus(offline.grantedBack), currency),
  });
  if (waived.gt(0)) {
    const message = `${toAmount(waived, currency)} ${currency} is no longer owed.`;
    await recordEvent(tx, orderId, actor, 'balance_lowered', message);
  }
  if (byHand.isZero()) return;
  const owed = `${toAmount(byHand, currency)} ${currency} is owed to the buyer`;
  await recordEvent(tx, orderId, actor, 'refund_owed', `${owed}.`);
  await raiseAttention(tx, {
    kind: 'refund_owed',
    subject: `${orderId}:${id}`,
    message: `${owed} of order ${number}, who paid offline.`,
    orderId,
    workflowId: orderWorkflowId(orderId),
  });
}
