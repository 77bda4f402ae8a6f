import { Decimal, sum, type Amount } from '../money/money.js';

/** `release` and `continue` move no money: they decide the payment that they follow. */
export type TransactionType =
  | 'authorization'
  | 'charge'
  | 'capture'
  | 'void'
  | 'refund'
  | 'release'
  | 'continue';

export type TransactionStatus =
  | 'pending'
  | 'action_required'
  | 'held_for_review'
  | 'authorized'
  | 'captured'
  | 'voided'
  | 'refunded'
  | 'failed';

export type PaymentStatus =
  | TransactionStatus
  | 'partially_refunded'
  | 'not_required'
  | 'unpaid'
  | 'partially_paid';

export interface LedgerEntry {
  id: string;
  parentId?: string;
  type: TransactionType;
  status: TransactionStatus;
  amount: Amount;
}

/** An authorization or a charge, with all that followed it. */
export interface Payment<Entry extends LedgerEntry = LedgerEntry> {
  root: Entry;
  followUps: Entry[];
  status: PaymentStatus;
  captured: Decimal;
  /** Captured money that is back with the buyer, by refund or by void. */
  returned: Decimal;
  /** Captured money that is promised back, but not there yet. */
  returning: Decimal;
  /** A void is done or on its way. */
  released: boolean;
}

export const isReversal = ({ type }: { type: TransactionType }): boolean =>
  type === 'void' || type === 'refund';

function foldPayment<Entry extends LedgerEntry>(root: Entry, followUps: Entry[]): Payment<Entry> {
  const having = (type: TransactionType, status: TransactionStatus) =>
    followUps.filter((entry) => entry.type === type && entry.status === status);
  const total = (entries: Entry[]) => sum(entries.map((entry) => entry.amount));

  const captured =
    root.status === 'captured' ? new Decimal(root.amount) : total(having('capture', 'captured'));
  const voided = having('void', 'voided').length > 0;
  const voiding = having('void', 'pending').length > 0;
  const returned = voided ? captured : total(having('refund', 'refunded'));
  const returning = voided || voiding ? captured.minus(returned) : total(having('refund', 'pending'));

  let status: PaymentStatus = root.status;
  if (voided) status = 'voided';
  else if (returned.gt(0)) status = returned.gte(captured) ? 'refunded' : 'partially_refunded';
  else if (captured.gt(0)) status = 'captured';
  return { root, followUps, status, captured, returned, returning, released: voided || voiding };
}

/** Groups an order's transactions, oldest first, into its payments. */
export const paymentsOf = <Entry extends LedgerEntry>(entries: Entry[]): Array<Payment<Entry>> =>
  entries
    .filter((entry) => entry.parentId === undefined)
    .map((root) =>
      foldPayment(
        root,
        entries.filter((entry) => entry.parentId === root.id),
      ),
    );

/** Captured money that is not yet promised back. */
export const refundable = ({ captured, returned, returning }: Payment): Decimal =>
  captured.minus(returned).minus(returning);

/** The gateway holds funds for it, or may yet, and has taken none. */
export const isOpen = ({ status, released }: Payment): boolean =>
  !released && ['authorized', 'held_for_review', 'action_required'].includes(status);
