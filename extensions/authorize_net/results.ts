import {
  lookUp,
  type AcceptedPayment,
  type CardDetails,
  type Declined,
  type GatewayStatus,
  type GatewayTransaction,
  type Rejected,
} from 'pawl/extension';
import type { Details, TransactionResponse } from './replies.js';

const AUTHORIZATION_LIFE_MS = 30 * 24 * 60 * 60 * 1000;

const STATUSES = lookUp<GatewayStatus>({
  FDSPendingReview: 'held_for_review',
  FDSAuthorizedPendingReview: 'held_for_review',
  authorizedPendingCapture: 'authorized',
  capturedPendingSettlement: 'captured',
  refundPendingSettlement: 'captured',
  settledSuccessfully: 'settled',
  refundSettledSuccessfully: 'settled',
  voided: 'voided',
  expired: 'expired',
  declined: 'declined',
  failedReview: 'declined',
});

const BRANDS = lookUp<string>({ americanexpress: 'amex', dinersclub: 'diners' });
const CVV_RESULTS = lookUp<AcceptedPayment['cvv']>({ M: 'match', N: 'mismatch', S: 'missing' });

export const statusOf = ({ transactionStatus }: { transactionStatus: string }): GatewayStatus =>
  STATUSES[transactionStatus] ?? 'other';

export const kindOf = ({ transactionType }: Details): GatewayTransaction['kind'] =>
  transactionType === 'refundTransaction' ? 'refund' : 'payment';

export const isTaken = (status: GatewayStatus): boolean => status === 'captured' || status === 'settled';

/** Nothing is held, and nothing was or will be taken. */
export const isDead = (status: GatewayStatus): boolean =>
  status === 'voided' || status === 'expired' || status === 'declined';

/** Throws on a status from which neither success nor failure follows. */
export function clearStatusOf(details: Details): GatewayStatus {
  const status = statusOf(details);
  if (status === 'other') throw new Error(describe(details));
  return status;
}

export const describe = ({ transId, transactionStatus }: Details): string =>
  `Authorize.net shows transaction ${transId} as ${transactionStatus}`;

export const filtersOf = (details: Details): string[] => details.FDSFilters.map(({ name }) => name);

export const rejected = (message: string): Rejected => ({ status: 'error', message });

/** The bank's reason is left out, as it would help someone who is trying stolen cards. */
export const declined = (transactionId?: string): Declined => ({
  status: 'declined',
  message: 'The card was declined.',
  transactionId,
});

export const unusableToken = (): Declined => ({
  status: 'declined',
  message: 'The card details are no longer valid. Please enter them again.',
});

export function cardOf(
  card: { cardType?: string; cardNumber?: string; expirationDate?: string } | null | undefined,
): CardDetails {
  const brand = card?.cardType?.toLowerCase().replace(/[^a-z]/g, '');
  return {
    brand: brand && (BRANDS[brand] ?? brand),
    last4: card?.cardNumber?.match(/\d{4}$/)?.[0],
    expiry: card?.expirationDate?.match(/^\d{4}-\d\d$/)?.[0],
  };
}

export const expiryOf = (submittedAt: Date): Date => new Date(submittedAt.getTime() + AUTHORIZATION_LIFE_MS);

export const acceptedFromResponse = (
  transactionId: string,
  response: TransactionResponse,
): AcceptedPayment => ({
  transactionId,
  card: cardOf({ cardType: response.accountType, cardNumber: response.accountNumber }),
  cvv: CVV_RESULTS[response.cvvResultCode ?? ''],
  avs: response.avsResultCode,
});

export function acceptedFromDetails(details: Details): AcceptedPayment {
  const canLapse = details.transactionType === 'authOnlyTransaction' && !isTaken(statusOf(details));
  return {
    transactionId: details.transId,
    card: cardOf(details.payment?.creditCard),
    cvv: CVV_RESULTS[details.cardCodeResponse ?? ''],
    avs: details.AVSResponse,
    expiresAt: canLapse ? expiryOf(details.submitTimeUTC) : undefined,
  };
}
