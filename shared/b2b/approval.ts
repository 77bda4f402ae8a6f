import { managesAccount, type Actor, type Caller } from '../auth/caller.js';
import { amountIn, Decimal, type Amount, type AmountSetting } from '../money/money.js';

export const APPROVAL_DEFAULTS = { approvalReminderHours: 24, approvalTimeoutHours: 72 };

export interface ApprovalPlan {
  limit: Amount;
  reminderHours: number;
  timeoutHours: number;
}

export interface Approval extends ApprovalPlan {
  status: 'pending' | 'approved' | 'denied' | 'expired';
  /** Set once the approvers are asked, which is after any fraud hold. */
  expiresAt?: number;
  /** Cleared by the reminder. */
  remindAt?: number;
  decidedBy?: Actor;
  note?: string;
}

export const awaitsApproval = ({ approval }: { approval?: Approval }): boolean =>
  approval?.status === 'pending';

/** The user's limit, where the total is above it. A limit that leaves out the currency allows nothing in it. */
export function exceededLimit(
  account: { spendingLimits?: Record<string, AmountSetting> } | null | undefined,
  userId: string | undefined,
  total: Amount,
  currency: string,
): Amount | undefined {
  const setting = userId && account?.spendingLimits?.[userId];
  if (!setting) return undefined;
  const limit = amountIn(setting, currency) ?? '0';
  return new Decimal(total).gt(limit) ? limit : undefined;
}

export const isApproverOf = (
  { membership, userId }: Caller,
  order: { account?: string; customerId?: string },
): boolean =>
  managesAccount(membership) && order.account === membership!.account && order.customerId !== userId;
