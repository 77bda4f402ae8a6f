import { type Call, NotSent, read, send } from './client.js';
import { PROCESSOR_TROUBLE, TURNED_AWAY } from './codes.js';
import type { Context } from './config.js';
import { transactionReply, type TransactionResponse } from './replies.js';

const OUTCOMES = new Map<unknown, Processed['outcome']>([
  ['1', 'approved'],
  ['2', 'declined'],
  ['3', 'failed'],
  ['4', 'held'],
]);

export interface Processed {
  outcome: 'approved' | 'declined' | 'failed' | 'held';
  code: string;
  message: string;
  response: TransactionResponse;
}

export type Verdict = Processed | { outcome: 'turned_away'; code: string; message: string };

export const transactionCall = (reference: string, transactionRequest: object, token?: string): Call => ({
  name: 'createTransactionRequest',
  fields: { refId: reference, transactionRequest },
  token,
});

/** Sends a call that can move money, and throws where the answer leaves open whether it did. */
export async function submit(call: Call, context: Context): Promise<Verdict> {
  let answer;
  try {
    answer = await send(call, context);
  } catch (error) {
    if (error instanceof NotSent) return { outcome: 'turned_away', code: '', message: error.message };
    throw error;
  }

  // The call's own result is no guide: a decline can come with "Ok".
  const response = read(transactionReply, answer.reply).transactionResponse;
  const outcome = OUTCOMES.get(response?.responseCode);
  if (!response || !outcome) {
    const { refusal } = answer;
    if (refusal && TURNED_AWAY.has(refusal.code)) {
      return { outcome: 'turned_away', code: refusal.code, message: refusal.message };
    }
    throw refusal ?? new Error('Authorize.net sent a reply with no verdict');
  }

  const [error] = response.errors;
  const code = error?.errorCode ?? response.messages[0]?.code ?? '';
  const message = `Authorize.net answered ${code}: ${error?.errorText ?? outcome}`;
  if (PROCESSOR_TROUBLE.has(code)) throw new Error(message);
  return { outcome, code, message, response };
}
