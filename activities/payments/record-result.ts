import type { Db } from '../../shared/db/database.js';
import { PaymentTransaction, type TransactionDetails } from '../../shared/db/entities/index.js';
import { updateRows } from '../../shared/db/rows.js';
import { isReversal, type TransactionStatus, type TransactionType } from '../../shared/payments/ledger.js';
import { paymentWorkflowId } from '../../shared/payments/messages.js';
import type { PaymentResult } from '../../shared/strategies/payment.js';
import { raiseAttention } from '../attention/items.js';
import type { Movement } from './movement.js';
import { lockLedger, queueFollowUp } from './queue.js';
import { closeDelays, coverQueuedRefunds } from './reversal-rows.js';

const RETRY_REVERSAL_AFTER_MS = [1000, 4000, 15_000];

const APPROVED_AS: Partial<Record<TransactionType, TransactionStatus>> = {
  authorization: 'authorized',
  charge: 'captured',
  capture: 'captured',
  void: 'voided',
  refund: 'refunded',
};

const decidesParent = ({ type }: PaymentTransaction) => type === 'release' || type === 'continue';

function changesFor({ row, parent }: Movement, result: PaymentResult) {
  if (result.status === 'declined' || result.status === 'error') {
    const details: TransactionDetails = { failure: result.status, message: result.message };
    const gatewayId = result.status === 'declined' ? result.transactionId : undefined;
    return { status: 'failed' as const, details, ...(gatewayId && { gatewayId }) };
  }
  // Counting a held refund as failed would send it again, so it stays unknown until the gateway decides.
  if (result.status !== 'approved' && parent && !decidesParent(row)) {
    throw new Error(`The gateway has not decided the ${row.type} ${row.id}`);
  }
  const { transactionId, card, cvv, avs, passed3dSecure, expiresAt } = result;
  const details: TransactionDetails = { ...(card && { card }), ...(cvv && { cvv }), ...(avs && { avs }) };
  if (passed3dSecure !== undefined) details.passed3dSecure = passed3dSecure;
  if (result.status === 'held_for_review') details.filters = result.filters;
  if (result.status === 'action_required') details.action = result.action;
  const status =
    result.status === 'approved' ? (APPROVED_AS[row.type] ?? APPROVED_AS[parent!.type]!) : result.status;
  return { status, details, gatewayId: transactionId, ...(expiresAt && { expiresAt }) };
}

async function retryOrList(tx: Db, { row, parent }: Movement, message = ''): Promise<void> {
  const delay = RETRY_REVERSAL_AFTER_MS[row.failures];
  if (delay !== undefined) {
    const retry = { amount: row.amount, failures: row.failures + 1, notBefore: new Date(Date.now() + delay) };
    await queueFollowUp(tx, `retry ${row.id}`, parent!, row.type, retry);
    return;
  }
  await raiseAttention(tx, {
    kind: 'reversal_failed',
    subject: row.id,
    message: `The ${row.type} of ${row.amount} ${row.currency} on transaction ${parent!.gatewayId} keeps failing: ${message}`,
    orderId: row.ownerId,
    workflowId: paymentWorkflowId(row.id),
  });
}

/** Closes the attempt with the gateway's answer, along with all that follows from it. The first answer stands. */
export async function recordResult(
  db: Db,
  movement: Movement,
  result: PaymentResult,
): Promise<TransactionStatus> {
  const { row, parent } = movement;
  const changes = changesFor(movement, result);
  const close = async (tx: Db) =>
    (await updateRows(tx, PaymentTransaction, { id: row.id, status: 'pending' }, changes)) > 0;

  const closeFollowUp = async (tx: Db, root: PaymentTransaction) => {
    await lockLedger(tx, row.ownerId);
    if (!(await close(tx))) return false;
    if (decidesParent(row) && result.status !== 'error') {
      const decided = { ...changes, details: { ...root.details, ...changes.details } };
      await tx.nativeUpdate(PaymentTransaction, { id: root.id }, decided);
    }
    if (isReversal(row)) await closeDelays(tx, [row.id]);
    if (changes.status === 'voided') await coverQueuedRefunds(tx, root.id);
    if (changes.status === 'failed' && isReversal(row))
      await retryOrList(tx, movement, changes.details.message);
    return true;
  };

  const closed = parent ? await db.transactional((tx) => closeFollowUp(tx, parent)) : await close(db);
  return closed ? changes.status : (await db.findOneOrFail(PaymentTransaction, { id: row.id })).status;
}
