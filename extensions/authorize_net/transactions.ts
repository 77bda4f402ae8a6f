// Authorizations, charges and refunds: each makes a new transaction.
import type { FollowUp, Movement, NewPayment, PaymentResult, PaymentSource } from 'pawl/extension';
import { type Call, messageOf } from './client.js';
import { BAD_CARD, DUPLICATE_TRANSACTION, UNUSABLE_TOKEN } from './codes.js';
import type { Context } from './config.js';
import { fit, tokenPayment, wireAddress, wireAmount } from './fields.js';
import { type Creation, creationOutcome } from './outcomes.js';
import type { Details } from './replies.js';
import { detailsOf } from './reporting.js';
import {
  acceptedFromResponse,
  cardOf,
  declined,
  expiryOf,
  filtersOf,
  rejected,
  unusableToken,
} from './results.js';
import { type Processed, submit, transactionCall } from './verdicts.js';

/** Eight hours, the longest allowed. Naming a window also makes a duplicate's reply name the original. */
const transactionSettings = { setting: [{ settingName: 'duplicateWindow', settingValue: '28800' }] };

export async function pay(
  type: 'authorization' | 'charge',
  payment: NewPayment,
  context: Context,
): Promise<PaymentResult> {
  const { source, reference } = payment;
  let first: Details | undefined;
  if ('card' in source && source.initiator === 'merchant' && source.firstTransactionId) {
    try {
      first = await detailsOf(source.firstTransactionId, context);
    } catch (error) {
      return rejected(`The card's first transaction could not be read. ${messageOf(error)}`);
    }
  }

  const token = 'token' in source ? source.token : undefined;
  const email = fit(payment.email, 255);
  const request = {
    transactionType: type === 'charge' ? 'authCaptureTransaction' : 'authOnlyTransaction',
    amount: wireAmount(payment.amount),
    currencyCode: payment.currency,
    ...sourceFields(source),
    order: { invoiceNumber: reference },
    customer: email && { email },
    // A kept card has its own billing address, and the gateway refuses a second one.
    billTo: 'token' in source ? wireAddress(payment.billingAddress) : undefined,
    shipTo: wireAddress(payment.shippingAddress),
    customerIP: payment.ip || undefined,
    transactionSettings,
    ...keptCardFlags(source, first),
  };
  return create(type, payment, transactionCall(reference, request, token), context);
}

export async function refund(movement: FollowUp, context: Context): Promise<PaymentResult> {
  let original: Details;
  try {
    original = await detailsOf(movement.transactionId, context);
  } catch (error) {
    return rejected(`The payment to refund could not be read. ${messageOf(error)}`);
  }
  const { last4 } = cardOf(original.payment?.creditCard);
  if (!last4) return rejected(`Transaction ${original.transId} was not paid by card`);

  const request = {
    transactionType: 'refundTransaction',
    amount: wireAmount(movement.amount),
    currencyCode: movement.currency,
    payment: { creditCard: { cardNumber: last4, expirationDate: 'XXXX' } },
    refTransId: movement.transactionId,
    order: { invoiceNumber: movement.reference },
    transactionSettings,
  };
  return create('refund', movement, transactionCall(movement.reference, request), context);
}

function sourceFields(source: PaymentSource) {
  if ('token' in source) return { payment: tokenPayment(source.token) };
  const { customerProfileId, paymentProfileId } = source.card;
  return { profile: { customerProfileId, paymentProfile: { paymentProfileId } } };
}

/** The card networks want to know who started a payment on a kept card. */
function keptCardFlags(source: PaymentSource, first: Details | undefined) {
  if ('token' in source) return {};
  if (source.initiator === 'buyer') return { processingOptions: { isStoredCredentials: true } };
  return {
    processingOptions: { isSubsequentAuth: true },
    subsequentAuthInformation: {
      originalNetworkTransId: first?.networkTransId,
      originalAuthAmount: first && wireAmount(first.authAmount),
      reason: 'reauthorization',
    },
  };
}

async function create(
  type: Creation,
  movement: Movement,
  call: Call,
  context: Context,
): Promise<PaymentResult> {
  const submittedAt = new Date();
  const verdict = await submit(call, context);
  if (verdict.outcome === 'turned_away') {
    return UNUSABLE_TOKEN.has(verdict.code) ? unusableToken() : rejected(verdict.message);
  }
  if (verdict.outcome === 'failed') return explainFailure(type, movement, verdict, context);

  const { transId } = verdict.response;
  if (verdict.outcome === 'declined') return declined(transId);
  if (!transId) return rejected('Authorize.net recorded no transaction. Is the account in test mode?');

  const accepted = {
    ...acceptedFromResponse(transId, verdict.response),
    expiresAt: type === 'authorization' ? expiryOf(submittedAt) : undefined,
  };
  return verdict.outcome === 'held'
    ? { status: 'held_for_review', filters: await filterNames(transId, context), ...accepted }
    : { status: 'approved', ...accepted };
}

async function explainFailure(
  type: Creation,
  movement: Movement,
  { code, message, response: { transId } }: Processed,
  context: Context,
): Promise<PaymentResult> {
  if (type !== 'refund' && BAD_CARD.has(code)) return declined(transId);
  if (!transId && code !== DUPLICATE_TRANSACTION) return rejected(message);

  // A transaction exists, and only its status tells whether it was paid: a declined one has duplicates too.
  const outcome = transId && creationOutcome(type, movement, await detailsOf(transId, context));
  if (!outcome) throw new Error(message);
  return outcome;
}

/** The hold is certain by now, and missing names are no reason to call it unknown. */
async function filterNames(transId: string, context: Context): Promise<string[]> {
  try {
    return filtersOf(await detailsOf(transId, context));
  } catch (error) {
    context.logger.warn({ transId, reason: messageOf(error) }, 'Could not read the fraud filters of a hold');
    return [];
  }
}
