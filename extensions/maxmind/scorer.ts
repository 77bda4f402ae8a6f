import {
  type FraudReport,
  type FraudVerdict,
  type PaymentToScore,
  type PurchaseToScore,
  type SignInToScore,
  z,
} from 'pawl/extension';
import { post } from './client.js';
import type { Context } from './config.js';
import { scoreReply, verdictOf } from './reply.js';
import { purchaseRequest, signInRequest } from './request.js';

const TAGS = { chargeback: 'chargeback', fraud: 'suspected_fraud', not_fraud: 'not_fraud' };
const LONGEST_NOTE = 1000;

const score = async (request: object, context: Context): Promise<FraudVerdict> =>
  verdictOf(await post(context.config.tier, request, scoreReply, context), context.config);

export const scorePurchase = (purchase: PurchaseToScore | PaymentToScore, context: Context) =>
  score(purchaseRequest(purchase, context.channel.code), context);

export const scoreSignIn = (attempt: SignInToScore, context: Context) =>
  score(signInRequest(attempt, context.channel.code), context);

/** It sends no IP address: the ids say more, and a private address would fail the report. */
export async function report(feedback: FraudReport, context: Context): Promise<boolean> {
  const { orderId, mark, note, chargebackCode, verdicts } = feedback;
  if (verdicts.length === 0) return false;
  const request = {
    tag: TAGS[mark],
    transaction_id: orderId,
    minfraud_id: verdicts.findLast(({ reference }) => reference)?.reference,
    chargeback_code: chargebackCode,
    notes: note && [...note.replace(/\s+/g, ' ')].slice(0, LONGEST_NOTE).join(''),
  };
  await post('transactions/report', request, z.undefined(), context);
  return true;
}
