import { Decimal } from '../money/money.js';
import type { GatewayTransaction } from '../strategies/payment.js';
import { paymentsOf, type LedgerEntry } from './ledger.js';

export type Finding =
  | { verdict: 'agrees' }
  /** Pawl is still working on it. */
  | { verdict: 'open' }
  /** The order should look at the gateway: a hold was decided there, or a waiting refund can go. */
  | { verdict: 'news' }
  | { verdict: 'stray_hold'; attemptId: string }
  | { verdict: 'differs'; ours: string };

interface OwnerBooks {
  entries: Array<LedgerEntry & { gatewayId?: string; sends: number }>;
  checkout?: 'running' | 'placed' | 'undoing' | 'failed';
}

const HOLDS = ['authorized', 'held_for_review'];
const TAKEN = ['captured', 'settled'];
const MOVED_NOTHING = ['voided', 'expired', 'declined'];

/** Compares one of the gateway's transactions with the books of the owner that its id or reference points to. */
export function reconcile(seen: GatewayTransaction, { entries, checkout }: OwnerBooks): Finding {
  const underWay = entries.some(
    ({ status, sends, type }) => status === 'pending' && (sends > 0 || type !== 'refund'),
  );
  if (underWay || checkout === 'running' || checkout === 'undoing') return { verdict: 'open' };

  const payments = paymentsOf(entries);
  const isHold = seen.kind === 'payment' && HOLDS.includes(seen.status);
  const isVoid = MOVED_NOTHING.includes(seen.status);
  const differs = (ours: string): Finding => ({ verdict: 'differs', ours });

  const refund = entries.find(
    ({ type, status, gatewayId }) =>
      type === 'refund' && status === 'refunded' && gatewayId === seen.transactionId,
  );
  const known = payments.findLast(({ root }) => root.gatewayId === seen.transactionId);
  if (refund && !known)
    return TAKEN.includes(seen.status) ? { verdict: 'agrees' } : differs(`a refund of ${refund.amount}`);

  const payment = known ?? payments.find(({ root }) => root.id === seen.reference);
  const givenUp =
    payment && (payment.status === 'failed' || payment.status === 'voided' || checkout === 'failed');
  if (givenUp && isHold) return { verdict: 'stray_hold', attemptId: payment.root.id };
  if (!known)
    return isVoid
      ? { verdict: 'agrees' }
      : differs(entries.length > 0 ? 'no such outcome for that reference' : 'no record of it');

  const { status, captured, returning, root } = known;
  if (status === 'failed' || status === 'voided') return isVoid ? { verdict: 'agrees' } : differs(status);
  if (status === 'held_for_review')
    return seen.status === status ? { verdict: 'agrees' } : { verdict: 'news' };
  const matches = captured.gt(0)
    ? TAKEN.includes(seen.status) && captured.eq(seen.amount)
    : seen.status === status && new Decimal(root.amount).eq(seen.amount);
  if (!matches)
    return differs(captured.gt(0) ? `${captured.toString()} captured` : `${root.amount} ${status}`);
  return returning.gt(0) && seen.status === 'settled' ? { verdict: 'news' } : { verdict: 'agrees' };
}
