import { Decimal } from 'decimal.js';
import {
  type Account,
  type Card,
  CARD_TYPES,
  CVV_CODES,
  type Fields,
  isHeld,
  isUncaptured,
  type Transaction,
  type TransactionType,
} from './account.js';
import { profileById, spendToken, type TokenPayment } from './profiles.js';
import { ApiError, messages } from './replies.js';
import { isTrue } from './schema.js';

export interface TransactionRequest extends Pick<
  Transaction,
  'processingOptions' | 'subsequentAuthInformation'
> {
  transactionType: string;
  amount?: string;
  currencyCode?: string;
  payment?: Partial<TokenPayment> & { creditCard?: { cardNumber: string } };
  profile?: { customerProfileId: string; paymentProfile: { paymentProfileId: string } };
  refTransId?: string;
  order?: { invoiceNumber?: string };
  poNumber?: string;
  customer?: Fields;
  billTo?: Fields;
  shipTo?: Fields;
  transactionSettings?: { setting: Array<{ settingValue: string }> };
}

const REASONS = {
  1: 'This transaction has been approved.',
  2: 'This transaction has been declined.',
  5: 'A valid amount is required.',
  11: 'A duplicate transaction has been submitted.',
  16: 'The transaction cannot be found.',
  33: 'A required field was left blank.',
  39: 'The currency code is not supported for this merchant.',
  47: 'The amount requested for settlement is greater than the amount authorized.',
  54: 'The referenced transaction does not meet the criteria for issuing a credit.',
  55: 'The sum of credits would exceed the original debit amount.',
  69: 'The transaction type is invalid.',
  252: 'Your order has been received.',
  253: 'Your order has been received.',
  310: 'This transaction has already been voided.',
  311: 'This transaction has already been captured.',
};
type Reason = keyof typeof REASONS;

const HOLDS = {
  hold: { status: 'FDSAuthorizedPendingReview', action: 'authAndHold' },
  'hold-unauthorized': { status: 'FDSPendingReview', action: 'hold' },
};
const FILTER_NAMES = ['Amount Filter', 'Hourly Velocity Filter'];

const APPROVED_STATUS = {
  authOnlyTransaction: 'authorizedPendingCapture',
  authCaptureTransaction: 'capturedPendingSettlement',
  refundTransaction: 'refundPendingSettlement',
};
export const approvedStatus = (type: TransactionType): string => APPROVED_STATUS[type];

export function codesOf({ status }: Transaction): { responseCode: number; reason: Reason } {
  if (status === 'declined') return { responseCode: 2, reason: 2 };
  if (status === 'FDSPendingReview') return { responseCode: 4, reason: 252 };
  if (status === 'FDSAuthorizedPendingReview') return { responseCode: 4, reason: 253 };
  return { responseCode: 1, reason: 1 };
}

/** The outer result is "Ok" even for a decline. */
function answer(account: Account, transaction: Transaction, alreadyDone?: Reason) {
  const card = account.cardOf(transaction);
  const { responseCode, reason } = codesOf(transaction);
  const code = alreadyDone ?? reason;
  return {
    transactionResponse: {
      responseCode: String(responseCode),
      avsResultCode: 'Y',
      cvvResultCode: transaction.cvvCode,
      transId: transaction.transId,
      refTransID: transaction.refTransId ?? '',
      accountNumber: `XXXX${card.last4}`,
      accountType: CARD_TYPES[card.brand],
      ...(responseCode === 2
        ? { errors: [{ errorCode: String(code), errorText: REASONS[code] }] }
        : { messages: [{ code: String(code), description: REASONS[code] }] }),
      networkTransId: transaction.networkTransId,
    },
    ...messages('I00001'),
  };
}

export function failure(reason: number, transId = '0') {
  const errorText = REASONS[reason as Reason] ?? 'An error occurred during processing.';
  return {
    transactionResponse: { responseCode: '3', transId, errors: [{ errorCode: String(reason), errorText }] },
    ...messages('E00027'),
  };
}

export function createTransaction(account: Account, body: { transactionRequest: TransactionRequest }) {
  const request = body.transactionRequest;
  if (request.amount && new Decimal(request.amount).isZero()) return failure(5);
  if (request.currencyCode && request.currencyCode !== account.currency) return failure(39);
  switch (request.transactionType) {
    case 'authOnlyTransaction':
    case 'authCaptureTransaction':
      return pay(account, request.transactionType, request);
    case 'priorAuthCaptureTransaction':
      return capture(account, request);
    case 'voidTransaction':
      return voidTransaction(account, request);
    case 'refundTransaction':
      return refund(account, request);
    default:
      return failure(69);
  }
}

function pay(account: Account, type: TransactionType, request: TransactionRequest) {
  const { amount, processingOptions } = request;
  if (isTrue(processingOptions?.isSubsequentAuth) && isTrue(processingOptions?.isStoredCredentials)) {
    throw new ApiError('E00013', 'A payment is started by the shopper or by the merchant, not both.');
  }
  const { card, billTo } = payerOf(account, request);
  if (!amount) return failure(5);

  const fingerprint = fingerprintOf(card, { ...request, billTo });
  const original = duplicated(account, fingerprint, request);
  if (original) return failure(11, request.transactionSettings ? original.transId : '0');

  const hold =
    card.outcome === 'hold' || card.outcome === 'hold-unauthorized' ? HOLDS[card.outcome] : undefined;
  const transaction = account.record({
    type,
    status: hold?.status ?? (card.outcome === 'decline' ? 'declined' : approvedStatus(type)),
    invoiceNumber: request.order?.invoiceNumber,
    authAmount: new Decimal(amount).toFixed(2),
    cardId: card.id,
    customerProfileId: request.profile?.customerProfileId,
    // A profile never holds the security code.
    cvvCode: request.profile ? 'P' : CVV_CODES[card.cvv],
    filters: hold ? FILTER_NAMES.map((name) => ({ name, action: hold.action })) : [],
    billTo,
    shipTo: request.shipTo,
    processingOptions,
    subsequentAuthInformation: request.subsequentAuthInformation,
  });
  account.fingerprints.set(fingerprint, transaction);
  return answer(account, transaction);
}

function payerOf(account: Account, { payment, profile, billTo }: TransactionRequest) {
  if (payment && profile) throw new ApiError('E00013', 'Send a payment or a profile, not both.');
  if (payment?.opaqueData) return { card: spendToken(account, { opaqueData: payment.opaqueData }), billTo };
  if (!profile) throw new ApiError('E00014');
  if (billTo) throw new ApiError('E00093');
  const kept = profileById(account, profile.customerProfileId).paymentProfiles.find(
    ({ customerPaymentProfileId }) => customerPaymentProfileId === profile.paymentProfile.paymentProfileId,
  );
  if (!kept) throw new ApiError('E00040');
  return { card: account.cardOf(kept), billTo: kept.billTo };
}

function capture(account: Account, { refTransId, amount }: TransactionRequest) {
  const transaction = account.find(refTransId);
  if (transaction?.status === 'capturedPendingSettlement') return answer(account, transaction, 311);
  if (transaction?.status !== 'authorizedPendingCapture') return failure(16);
  const taken = new Decimal(amount ?? transaction.authAmount);
  if (taken.greaterThan(transaction.authAmount)) return failure(47);
  transaction.status = 'capturedPendingSettlement';
  transaction.settleAmount = taken.toFixed(2);
  return answer(account, transaction);
}

function voidTransaction(account: Account, { refTransId }: TransactionRequest) {
  const transaction = account.find(refTransId);
  if (!transaction || transaction.batchId) return failure(16);
  if (transaction.status === 'voided') return answer(account, transaction, 310);
  const isOpen = Object.values(APPROVED_STATUS).includes(transaction.status);
  if (!isOpen && !(isHeld(transaction) && account.voidsHeld)) return failure(16);
  transaction.status = 'voided';
  return answer(account, transaction);
}

function refund(account: Account, request: TransactionRequest) {
  const { amount, refTransId } = request;
  const last4 = request.payment?.creditCard?.cardNumber;
  if (!amount) return failure(5);
  if (!last4) return failure(33);
  const original = account.find(refTransId);
  if (original?.status !== 'settledSuccessfully') return failure(54);
  const card = account.cardOf(original);
  if (card.last4 !== last4) return failure(54);

  // The gateway is not known to name the original of a duplicate refund, so this takes the harder case.
  const fingerprint = fingerprintOf(card, request);
  if (duplicated(account, fingerprint, request)) return failure(11);

  const refunded = account.transactions
    .filter((other) => other.refTransId === refTransId && other.status.startsWith('refund'))
    .reduce((total, other) => total.plus(other.settleAmount), new Decimal(amount));
  if (refunded.greaterThan(original.settleAmount)) return failure(55);

  const transaction = account.record({
    type: 'refundTransaction',
    status: 'refundPendingSettlement',
    invoiceNumber: request.order?.invoiceNumber,
    authAmount: new Decimal(amount).toFixed(2),
    refTransId,
    cardId: card.id,
  });
  account.fingerprints.set(fingerprint, transaction);
  return answer(account, transaction);
}

const windowSeconds = ({ transactionSettings }: TransactionRequest): number =>
  Math.min(Number(transactionSettings?.setting[0]?.settingValue ?? 120), 28_800);

/** Neither refId nor refTransId is compared. */
function fingerprintOf(card: Card, request: TransactionRequest): string {
  const { transactionType, amount, order, poNumber, customer, billTo } = request;
  const compared = [card.id, transactionType, amount, order?.invoiceNumber, poNumber, customer?.id, billTo];
  return JSON.stringify([...compared, windowSeconds(request)]);
}

function duplicated(account: Account, fingerprint: string, request: TransactionRequest) {
  const original = account.duplicateCheck ? account.fingerprints.get(fingerprint) : undefined;
  const isRecent = original && Date.now() - original.submittedAt.getTime() < windowSeconds(request) * 1000;
  return isRecent ? original : undefined;
}

/** A hold that was never authorized reaches the bank only now, and the bank can still say no. */
export function decideHold(account: Account, transaction: Transaction, action: 'approve' | 'decline'): void {
  if (!isHeld(transaction)) throw new Error(`Transaction ${transaction.transId} is not held`);
  const bankDeclines =
    transaction.status === 'FDSPendingReview' && account.cardOf(transaction).outcome === 'decline';
  transaction.status = action === 'decline' || bankDeclines ? 'declined' : approvedStatus(transaction.type);
}

export function updateHeld(
  account: Account,
  body: { heldTransactionRequest: { action: 'approve' | 'decline'; refTransId: string } },
) {
  const { action, refTransId } = body.heldTransactionRequest;
  const transaction = account.find(refTransId);
  if (!transaction || !isHeld(transaction)) return failure(16);
  decideHold(account, transaction, action);
  // This says only that the decision was taken. What the bank made of it shows in the details.
  return { transactionResponse: { responseCode: '1', transId: refTransId }, ...messages('I00001') };
}

export function expire(transaction: Transaction): void {
  if (!isUncaptured(transaction)) throw new Error(`Transaction ${transaction.transId} cannot lapse`);
  transaction.status = 'expired';
}
