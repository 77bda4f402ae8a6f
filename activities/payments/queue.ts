import { createHash } from 'node:crypto';
import { actorOf, SYSTEM, type Actor } from '../../shared/auth/caller.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { toAmount, type Amount } from '../../shared/money/money.js';
import { isOpen, refundable, type TransactionType } from '../../shared/payments/ledger.js';

type Essentials = Pick<PaymentTransaction, 'ownerId' | 'type' | 'amount' | 'currency' | 'channel' | 'method'>;
type Extras = Partial<
  Pick<
    PaymentTransaction,
    | 'parentId'
    | 'status'
    | 'details'
    | 'notBefore'
    | 'failures'
    | 'cardId'
    | 'initiator'
    | 'announceAs'
    | 'gatewayId'
  >
>;

/** Twenty characters, which is all that some gateways take. The same parts always give the same reference. */
export const referenceFor = (...parts: string[]): string =>
  createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 20).toUpperCase();

/** Lines up the transactions that read an owner's payments in order to change them. */
export const lockLedger = (tx: Db, ownerId: string): Promise<void> => lockName(tx, `ledger:${ownerId}`);

/** Stores a movement for a payment workflow to send. One owner has one movement for each `purpose`. */
export async function queuePayment(tx: Db, purpose: string, movement: Essentials & Extras): Promise<string> {
  const id = referenceFor(movement.ownerId, purpose);
  const row = {
    id,
    status: 'pending',
    details: {},
    sends: 0,
    failures: 0,
    notBefore: new Date(),
    ...movement,
  } as const;
  await saveRows(tx, PaymentTransaction, [row], { update: [] });
  return id;
}

const following = (rootId: string, purpose: string) => `${rootId} ${purpose}`;

export const followUpId = ({ id, ownerId }: PaymentTransaction, purpose: string): string =>
  referenceFor(ownerId, following(id, purpose));

export function queueFollowUp(
  tx: Db,
  purpose: string,
  { id, ownerId, amount, currency, channel, method }: PaymentTransaction,
  type: TransactionType,
  extras: Extras & { amount?: Amount } = {},
): Promise<string> {
  return queuePayment(tx, following(id, purpose), {
    ownerId,
    parentId: id,
    type,
    amount,
    currency,
    channel,
    method,
    announceAs: actorOf(SYSTEM),
    ...extras,
  });
}

/** Queues a void of each hold and a refund of all captured money but `keep`, and drops what was queued to take more. */
export async function queueReversalOfAll(
  tx: Db,
  ownerId: string,
  purpose: string,
  actor: Actor = SYSTEM,
  keep: Amount = '0',
): Promise<void> {
  const announceAs = actorOf(actor);
  await lockLedger(tx, ownerId);
  await tx.nativeUpdate(
    PaymentTransaction,
    { ownerId, status: 'pending', sends: 0, type: { $nin: ['void', 'refund'] } },
    { status: 'failed', details: { failure: 'error', message: 'Called off before it was sent.' } },
  );
  for (const payment of await readPayments(tx, ownerId)) {
    const left = refundable(payment).minus(keep);
    if (isOpen(payment)) await queueFollowUp(tx, purpose, payment.root, 'void', { announceAs });
    else if (left.gt(0)) {
      await queueFollowUp(tx, purpose, payment.root, 'refund', {
        amount: toAmount(left, payment.root.currency),
        announceAs,
      });
    }
  }
}
