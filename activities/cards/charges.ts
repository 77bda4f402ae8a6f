import { actorOf } from '../../shared/auth/caller.js';
import type { CardChargeRequest, ChargeRefundRequest } from '../../shared/cards/messages.js';
import type { Db } from '../../shared/db/database.js';
import { Card, CardCharge } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { amountToMove, toAmount } from '../../shared/money/money.js';
import { refundable } from '../../shared/payments/ledger.js';
import type { PaymentRequest } from '../../shared/payments/messages.js';
import { problem, refuse, type Outcome } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { audit } from '../commands/audit.js';
import { paymentProblem } from '../payments/funding.js';
import { requireOffered } from '../payments/methods.js';
import {
  followUpId,
  lockLedger,
  queueFollowUp,
  queuePayment,
  queueReversalOfAll,
} from '../payments/queue.js';

export async function beginCardCharge(scope: Scope, request: CardChargeRequest): Promise<void> {
  const {
    db: tx,
    channel: { code: channel, currency },
  } = scope;
  const { id, cardId, description, caller } = request;
  const card =
    (await tx.findOne(Card, { id: cardId, saved: true })) ??
    refuse('NOT_FOUND', 'There is no such saved card.', 'cardId');
  const { gateway } = requireOffered(scope, card.method, 'cardId');
  const amount = amountToMove(request.amount, currency);

  await tx.insert(CardCharge, { id, cardId, description, actor: actorOf(caller) });
  const type = gateway.charge ? 'charge' : 'authorization';
  await queuePayment(tx, 'charge', {
    ownerId: id,
    type,
    amount,
    currency,
    channel,
    method: card.method,
    cardId,
    initiator: 'merchant',
  });
  await audit(tx, 'chargeCard', caller, { input: { cardId, amount, currency, description } });
}

/** The next movement that the charge needs, or how it has ended. One that did not go through whole is reversed. */
export async function advanceCardCharge(
  tx: Db,
  id: string,
): Promise<{ next: PaymentRequest } | Outcome<{ id: string }>> {
  const { root, followUps, status, captured } = (await readPayments(tx, id))[0]!;
  const capture = followUps.find(({ type }) => type === 'capture');
  const unsettled = [root, capture].find((row) => row?.status === 'pending');
  if (unsettled) return { next: { transactionId: unsettled.id } };
  // A refund by staff changes nothing here, so a repeat of the charge's key still gets its first answer.
  if (captured.gt(0) && !followUps.some((row) => row.id === followUpId(root, 'undo')))
    return { value: { id } };
  if (status === 'authorized' && followUps.length === 0) {
    return { next: { transactionId: await queueFollowUp(tx, 'charge', root, 'capture') } };
  }
  await queueReversalOfAll(tx, id, 'undo');
  const failed = [root, capture].find((row) => row?.status === 'failed');
  return {
    problems: [
      failed
        ? paymentProblem(failed.details)
        : problem(
            'PAYMENT_DECLINED',
            'The gateway would not take it without a review or the buyer, so it was voided.',
          ),
    ],
  };
}

export async function queueChargeRefund(tx: Db, request: ChargeRefundRequest): Promise<void> {
  const { id, chargeId, caller } = request;
  // An order's id owns transactions too, and only its workflow may refund those.
  if ((await tx.count(CardCharge, { id: chargeId })) === 0)
    refuse('NOT_FOUND', 'There is no such charge.', 'chargeId');
  await lockLedger(tx, chargeId);
  const payment = (await readPayments(tx, chargeId))[0]!;
  const left = refundable(payment);
  if (left.lte(0)) refuse('INVALID_STATE', 'Nothing is left to refund.');
  const { currency } = payment.root;
  const amount = amountToMove(request.amount ?? toAmount(left, currency), currency, left);
  await queueFollowUp(tx, id, payment.root, 'refund', { amount });
  await audit(tx, 'refundCardCharge', caller, { input: { chargeId, amount, currency } });
}
