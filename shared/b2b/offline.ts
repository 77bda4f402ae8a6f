import { DAY_MS } from '../durations.js';
import { Decimal, type Amount } from '../money/money.js';

export const OFFLINE_PAYMENT_KINDS = ['check', 'wire', 'ach', 'cash', 'other'] as const;

export interface OfflineEntry {
  amount: Amount;
  kind: (typeof OFFLINE_PAYMENT_KINDS)[number];
  reference?: string;
}

interface ReminderPlan {
  daysBefore: number;
  everyDays: number;
  times: number;
}

/** How an order is paid without a gateway. It is fixed at checkout, whatever becomes of the method or the terms. */
export interface OfflinePlan {
  method: string;
  /** On terms the goods go first, and in advance the money does. */
  kind: 'terms' | 'advance';
  days: number;
  instructions?: string;
  reminders?: ReminderPlan;
}

export interface OfflineFunds extends OfflinePlan {
  /** The order's total less its store credit. */
  amount: Amount;
  paid: Amount;
  /** Refunded or cancelled before it was paid. */
  waived: Amount;
  /** Paid and then refunded, for staff to return by hand. */
  grantedBack: Amount;
  /** How much of that they have returned. */
  paidBack: Amount;
  /** Set once neither a fraud hold nor an approval stands in the way. */
  dueAt?: number;
  remindedAt?: number;
}

export const newOfflineFunds = (plan: OfflinePlan, amount: Amount): OfflineFunds => ({
  ...plan,
  amount,
  paid: '0',
  waived: '0',
  grantedBack: '0',
  paidBack: '0',
});

export const balanceOf = (funds?: OfflineFunds): Decimal =>
  funds ? new Decimal(funds.amount).minus(funds.paid).minus(funds.waived) : new Decimal(0);

export const owedToBuyer = (funds?: OfflineFunds): Decimal =>
  funds ? new Decimal(funds.grantedBack).minus(funds.paidBack) : new Decimal(0);

export const awaitsAdvance = ({ offline }: { offline?: OfflineFunds }): boolean =>
  offline?.kind === 'advance' && balanceOf(offline).gt(0);

/** When an invoice's reminders that have not gone out yet are due, earliest first. */
export function remindersLeft({ dueAt, days, reminders, remindedAt = 0 }: OfflineFunds): number[] {
  if (dueAt === undefined || !reminders) return [];
  const { daysBefore, everyDays, times } = reminders;
  const dueSoon = daysBefore > 0 && daysBefore < days ? [dueAt - daysBefore * DAY_MS] : [];
  const overdue = Array.from({ length: times }, (_none, index) => dueAt + index * everyDays * DAY_MS);
  return [...dueSoon, ...overdue].filter((time) => time > remindedAt);
}
