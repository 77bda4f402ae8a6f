import { actorOf, SYSTEM, type Actor } from '../../shared/auth/caller.js';
import {
  APPROVAL_DEFAULTS,
  awaitsApproval,
  exceededLimit,
  type Approval,
  type ApprovalPlan,
} from '../../shared/b2b/approval.js';
import type { Quote } from '../../shared/checkout/types.js';
import type { Account } from '../../shared/db/entities/index.js';
import { HOUR_MS } from '../../shared/durations.js';
import { publish } from '../events/publish.js';
import { closeOrder } from '../orders/close.js';
import { recordEvent } from '../orders/events.js';
import { updateOrder, type OpenOrder, type OrderHandler } from '../orders/order-row.js';

export function planApproval(
  { buyer, totals, currency }: Quote,
  account?: Account,
): ApprovalPlan | undefined {
  const limit = exceededLimit(account, buyer.customerId, totals.grandTotal, currency);
  if (limit === undefined) return undefined;
  return {
    limit,
    reminderHours: account!.approvalReminderHours ?? APPROVAL_DEFAULTS.approvalReminderHours,
    timeoutHours: account!.approvalTimeoutHours ?? APPROVAL_DEFAULTS.approvalTimeoutHours,
  };
}

const updateApproval = (open: OpenOrder, changes: Partial<Approval>) =>
  updateOrder(open, { approval: { ...open.order.approval!, ...changes } });

async function askApprovers(open: OpenOrder, step: 'requested' | 'reminded', message: string): Promise<void> {
  const expiresAt = new Date(open.order.approval!.expiresAt!).toISOString();
  await recordEvent(open.tx, open.order.id, SYSTEM, `approval_${step}`, message);
  await publish(open.scope, `approval.${step}`, open.order, { expiresAt });
}

async function decide(open: OpenOrder, verdict: 'approved' | 'denied', actor: Actor, note?: string) {
  await updateApproval(open, { status: verdict, decidedBy: actorOf(actor), note });
  const step = verdict === 'approved' ? 'granted' : 'denied';
  const message = `Approval was ${step}${note ? `: ${note}` : '.'}`;
  await recordEvent(open.tx, open.order.id, actor, `approval_${step}`, message);
  await publish(open.scope, `approval.${step}`, open.order, { note });
}

export const approve: OrderHandler<'approve'> = (open, { actor, change }) =>
  decide(open, 'approved', actor, change.note);

export const deny: OrderHandler<'deny'> = async (open, { id, actor, change }) => {
  await decide(open, 'denied', actor, change.note);
  await closeOrder(open, 'Cancelled', { id, actor, reason: 'It was not approved.' });
};

/** Asks the approvers, reminds them once, and in the end gives up. True where it ended the order. */
export async function followApproval(open: OpenOrder): Promise<boolean> {
  const { order, now } = open;
  if (order.state !== 'PendingApproval' || !awaitsApproval(order)) return false;
  const { expiresAt, remindAt = Infinity, reminderHours, timeoutHours } = order.approval!;
  if (expiresAt === undefined) {
    await updateApproval(open, {
      expiresAt: now + timeoutHours * HOUR_MS,
      remindAt: reminderHours < timeoutHours ? now + reminderHours * HOUR_MS : undefined,
    });
    await askApprovers(open, 'requested', "The total is above the buyer's spending limit.");
  } else if (expiresAt <= now) {
    await updateApproval(open, { status: 'expired' });
    await publish(open.scope, 'approval.expired', open.order, {});
    await closeOrder(open, 'Cancelled', {
      id: 'expired',
      actor: SYSTEM,
      reason: 'Nobody approved it in time.',
    });
    return true;
  } else if (remindAt <= now) {
    await updateApproval(open, { remindAt: undefined });
    await askApprovers(open, 'reminded', 'The order still waits for approval.');
  }
  return false;
}
