import type { Db } from '../../shared/db/database.js';
import { PaymentTransaction } from '../../shared/db/entities/index.js';
import type { StoredPayment } from '../../shared/db/reads/payments.js';
import { toAmount } from '../../shared/money/money.js';
import type { GatewayTransaction } from '../../shared/strategies/payment.js';
import { queueFollowUp } from './queue.js';
import { coverQueuedRefunds } from './reversal-rows.js';

/**
 * Records what happened to a payment at the gateway without Pawl: a hold decided, a capture or a void made
 * in its portal, an authorization lapsed. Hold the ledger's lock. It only ever moves a payment forward.
 */
export async function adoptGatewayState(
  tx: Db,
  payment: StoredPayment,
  seen: GatewayTransaction,
): Promise<void> {
  const { root, followUps, status } = payment;
  // A movement of our own is in flight, and settling it will record the same thing.
  if (followUps.some((row) => row.status === 'pending' && row.sends > 0)) return;
  if (status === 'failed' || status === 'voided') return;

  const undecided = status === 'held_for_review' || status === 'action_required';
  const setRoot = (changes: Partial<PaymentTransaction>) =>
    tx.nativeUpdate(PaymentTransaction, { id: root.id }, changes);
  const atGateway = (message: string) => ({ details: { message: `${message} at the gateway.` } });

  switch (seen.status) {
    case 'held_for_review':
    case 'authorized':
      if (undecided) await setRoot({ status: seen.status });
      return;
    case 'captured':
    case 'settled':
      if (payment.captured.gt(0)) return;
      await setRoot({ status: root.type === 'charge' ? 'captured' : 'authorized' });
      if (root.type === 'charge') return;
      await queueFollowUp(tx, 'adopted capture', root, 'capture', {
        status: 'captured',
        amount: toAmount(seen.amount, root.currency),
        ...atGateway('Captured'),
      });
      return;
    case 'declined':
    case 'voided':
    case 'expired':
      if (undecided && seen.status === 'declined') {
        await setRoot({ status: 'failed', details: { ...root.details, failure: 'declined' } });
      } else if (!followUps.some((row) => row.type === 'void' && row.status === 'pending')) {
        const details = atGateway(seen.status === 'expired' ? 'Expired' : 'Voided');
        await queueFollowUp(tx, 'adopted void', root, 'void', { status: 'voided', ...details });
      }
      await coverQueuedRefunds(tx, root.id);
      return;
    case 'action_required':
    case 'other':
  }
}
