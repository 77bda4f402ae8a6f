// Captures, voids and releases: each changes a transaction that exists, and keeps its id.
import type { FollowUp, PaymentResult } from 'pawl/extension';
import { isRefusal } from './client.js';
import { ALREADY_CAPTURED, RECORD_NOT_FOUND } from './codes.js';
import type { Context } from './config.js';
import { wireAmount } from './fields.js';
import { captureOutcome, releaseOutcome, voidOutcome } from './outcomes.js';
import type { Details } from './replies.js';
import { detailsOf } from './reporting.js';
import { describe, rejected, statusOf } from './results.js';
import { submit, transactionCall, type Verdict } from './verdicts.js';

type Judge = (details: Details) => PaymentResult | null | Promise<PaymentResult>;

export async function capture(movement: FollowUp, context: Context): Promise<PaymentResult> {
  const { reference, amount, transactionId } = movement;
  const request = {
    transactionType: 'priorAuthCaptureTransaction',
    amount: wireAmount(amount),
    refTransId: transactionId,
  };
  const verdict = await submit(transactionCall(reference, request), context);
  // "Already captured" comes as an approval, whatever amount the earlier capture took.
  if (verdict.outcome === 'approved' && verdict.code !== ALREADY_CAPTURED) {
    return { status: 'approved', transactionId };
  }
  return confirm(verdict, transactionId, (details) => captureOutcome(movement, details), context);
}

export async function voidPayment(movement: FollowUp, context: Context): Promise<PaymentResult> {
  const { reference, transactionId } = movement;
  const request = { transactionType: 'voidTransaction', refTransId: transactionId };
  const verdict = await submit(transactionCall(reference, request), context);
  if (verdict.outcome === 'approved') return { status: 'approved', transactionId };

  // The gateway may not void a held payment. Declining the hold comes to the same.
  const judge: Judge = (details) =>
    statusOf(details) === 'held_for_review'
      ? decideHold('decline', movement, voidOutcome, context)
      : voidOutcome(details);
  return confirm(verdict, transactionId, judge, context);
}

export const release = (movement: FollowUp, context: Context): Promise<PaymentResult> =>
  decideHold('approve', movement, releaseOutcome, context);

async function decideHold(
  action: 'approve' | 'decline',
  { reference, transactionId }: FollowUp,
  judge: Judge,
  context: Context,
): Promise<PaymentResult> {
  const fields = { refId: reference, heldTransactionRequest: { action, refTransId: transactionId } };
  const verdict = await submit({ name: 'updateHeldTransactionRequest', fields }, context);
  return confirm(verdict, transactionId, judge, context);
}

/** One code can mean "done already", "lapsed" or "too late", so the transaction's status has the last word. */
async function confirm(
  verdict: Verdict,
  transactionId: string,
  judge: Judge,
  context: Context,
): Promise<PaymentResult> {
  if (verdict.outcome === 'turned_away') return rejected(verdict.message);
  const wasRefused = verdict.outcome === 'failed' || verdict.outcome === 'declined';

  let details: Details;
  try {
    details = await detailsOf(transactionId, context);
  } catch (error) {
    if (wasRefused && isRefusal(error, RECORD_NOT_FOUND)) return rejected(verdict.message);
    throw error;
  }

  const outcome = await judge(details);
  if (outcome) return outcome;
  if (wasRefused) return rejected(`${describe(details)}. ${verdict.message}`);
  throw new Error(`${describe(details)}, though it accepted the change`);
}
