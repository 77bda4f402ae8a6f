import { SYSTEM } from '../../shared/auth/caller.js';
import { balanceOf, remindersLeft } from '../../shared/b2b/offline.js';
import { Invoice } from '../../shared/db/entities/index.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { isClosed } from '../../shared/orders/states.js';
import { publish } from '../events/publish.js';
import { recordEvent } from '../orders/events.js';
import type { OpenOrder } from '../orders/order-row.js';
import { updateOffline } from './offline-funds.js';

export async function issueInvoice({ tx, order, now }: OpenOrder, dueAt: Date): Promise<void> {
  await tx.insert(Invoice, { orderId: order.id, status: 'open', issuedAt: new Date(now), dueAt });
  await recordEvent(tx, order.id, SYSTEM, 'invoiced', `Invoiced, due ${dueAt.toISOString().slice(0, 10)}.`);
}

async function settleInvoice({ scope, tx, order }: OpenOrder): Promise<void> {
  // Goods that a claim replaced are owed for even after the rest is refunded.
  const isCalledOff = isClosed(order.state) && new Decimal(order.claimedTotal).isZero();
  const status = isCalledOff || new Decimal(order.offline!.paid).isZero() ? 'void' : 'paid';
  const changed = await tx.nativeUpdate(
    Invoice,
    { orderId: order.id, status: ['open', 'overdue'] },
    { status },
  );
  if (changed > 0 && status === 'paid') await publish(scope, 'invoice.paid', order, {});
}

/** After an outage, the reminders that were missed go out as one. */
async function remindIfDue(open: OpenOrder): Promise<void> {
  const { scope, tx, order, now } = open;
  const offline = order.offline!;
  if ((remindersLeft(offline)[0] ?? Infinity) > now) return;
  const isOverdue = now >= offline.dueAt!;
  await updateOffline(open, { remindedAt: now });
  if (isOverdue) await tx.nativeUpdate(Invoice, { orderId: order.id }, { status: 'overdue' });
  const balance = toAmount(balanceOf(offline), order.currency);
  const message = `${balance} ${order.currency} is ${isOverdue ? 'overdue' : 'due soon'}.`;
  await recordEvent(tx, order.id, SYSTEM, isOverdue ? 'invoice_overdue' : 'invoice_due_soon', message);
  await publish(scope, isOverdue ? 'invoice.overdue' : 'invoice.due_soon', order, {
    dueAt: new Date(offline.dueAt!).toISOString(),
    balance,
    poNumber: order.poNumber,
  });
}

export async function followInvoice(open: OpenOrder): Promise<boolean> {
  const { offline } = open.order;
  if (offline?.kind === 'terms') await (balanceOf(offline).gt(0) ? remindIfDue(open) : settleInvoice(open));
  return false;
}
