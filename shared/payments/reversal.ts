import { Decimal, sum } from '../money/money.js';
import type { GatewayStatus } from '../strategies/payment.js';
import type { LedgerEntry, Payment } from './ledger.js';

type ReversalPlan = { type: 'void' | 'refund'; amount: Decimal } | { waitFor: 'settlement' | 'gateway' };

/** A gateway refunds only what has settled, and voids only the whole of what has not. */
export function planReversal(payment: Payment, queued: LedgerEntry, atGateway: GatewayStatus): ReversalPlan {
  const { root, captured, returned, returning } = payment;
  const others = payment.followUps.filter(({ id, status }) => id !== queued.id && status === 'pending');
  const voidAll = { type: 'void', amount: captured.gt(0) ? captured : new Decimal(root.amount) } as const;

  if (atGateway === 'settled') {
    if (queued.type === 'refund') return { type: 'refund', amount: new Decimal(queued.amount) };
    const otherRefunds = sum(others.filter(({ type }) => type === 'refund').map(({ amount }) => amount));
    const rest = captured.minus(returned).minus(otherRefunds);
    return rest.gt(0) ? { type: 'refund', amount: rest } : { waitFor: 'gateway' };
  }
  if (atGateway === 'captured') {
    const isWhole =
      returned.isZero() && returning.eq(captured) && !others.some(({ type }) => type === 'void');
    return queued.type === 'void' || isWhole ? voidAll : { waitFor: 'settlement' };
  }
  const isHold =
    atGateway === 'authorized' || atGateway === 'held_for_review' || atGateway === 'action_required';
  return isHold && queued.type === 'void' ? voidAll : { waitFor: 'gateway' };
}
