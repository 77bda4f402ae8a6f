import { SYSTEM } from '../../shared/auth/caller.js';
import { awaitsApproval } from '../../shared/b2b/approval.js';
import { awaitsAdvance, balanceOf, remindersLeft } from '../../shared/b2b/offline.js';
import type { Order } from '../../shared/db/entities/index.js';
import { DAY_MS } from '../../shared/durations.js';
import { isClosed, isWithheld } from '../../shared/orders/states.js';
import type { Scope } from '../../shared/runtime/scope.js';
import type { OrderSummary } from '../../shared/strategies/order.js';
import { closeOrder } from '../orders/close.js';
import type { OpenOrder } from '../orders/order-row.js';
import { moveOrder, readyState } from '../orders/transition.js';
import { followApproval } from './approval.js';
import { followInvoice, issueInvoice } from './invoices.js';
import { updateOffline } from './offline-funds.js';

/** Where an order goes once no fraud hold is on it: to its approvers, then to wait for its money, and then on. */
export async function stateAfterHold(
  scope: Scope,
  order: OrderSummary & Partial<Pick<Order, 'approval' | 'offline'>>,
): Promise<string> {
  if (awaitsApproval(order)) return 'PendingApproval';
  return awaitsAdvance(order) ? 'AwaitingPayment' : readyState(scope, order);
}

async function endWait(open: OpenOrder): Promise<boolean> {
  const { order } = open;
  const isOver =
    (order.state === 'PendingApproval' && order.approval?.status === 'approved') ||
    (order.state === 'AwaitingPayment' && order.offline?.kind === 'advance' && !awaitsAdvance(order));
  if (isOver) await moveOrder(open, await stateAfterHold(open.scope, order), SYSTEM);
  return isOver;
}

async function setDueDate(open: OpenOrder): Promise<boolean> {
  const { offline, state } = open.order;
  if (!offline || offline.dueAt !== undefined || isWithheld(state) || isClosed(state)) return false;
  const dueAt = open.now + offline.days * DAY_MS;
  await updateOffline(open, { dueAt });
  if (offline.kind === 'terms') await issueInvoice(open, new Date(dueAt));
  return false;
}

async function cancelUnpaid(open: OpenOrder): Promise<boolean> {
  const isLate = awaitsAdvance(open.order) && (open.order.offline!.dueAt ?? Infinity) <= open.now;
  if (isLate)
    await closeOrder(open, 'Cancelled', { id: 'unpaid', actor: SYSTEM, reason: 'It was not paid in time.' });
  return isLate;
}

/** The review's rules for an order that waits for approval or for money. */
export const WAIT_RULES = [endWait, followApproval, setDueDate, cancelUnpaid, followInvoice];

/** So that a new order has its deadline or its invoice as soon as anyone sees it. */
export async function beginWaits(open: OpenOrder): Promise<void> {
  await followApproval(open);
  await setDueDate(open);
}

/** When one of those rules next has something to do, by the workflow's clock. */
export function nextDeadline({ state, approval, offline }: Order): number | null {
  if (state === 'PendingApproval') return approval?.remindAt ?? approval?.expiresAt ?? null;
  if (!offline || balanceOf(offline).isZero()) return null;
  return (offline.kind === 'terms' ? remindersLeft(offline)[0] : offline.dueAt) ?? null;
}
