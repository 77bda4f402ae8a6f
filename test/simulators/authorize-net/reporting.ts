import { type Account, CARD_TYPES, isHeld, type Transaction } from './account.js';
import { codesOf } from './payments.js';
import { maskedCard } from './profiles.js';
import { ApiError, messages } from './replies.js';
import { isTrue } from './schema.js';

const DAY_MS = 24 * 60 * 60 * 1000;

interface ListRequest {
  sorting?: { orderBy: 'id' | 'submitTimeUTC'; orderDescending: unknown };
  paging?: { limit: number | string; offset: number | string };
}

export function getDetails(account: Account, { transId }: { transId: string }) {
  const found = account.find(transId);
  if (!found) throw new ApiError('E00040');
  const { responseCode, reason } = codesOf(found);
  const transaction = {
    transId,
    refTransId: found.refTransId,
    submitTimeUTC: found.submittedAt,
    transactionType: found.type,
    transactionStatus: found.status,
    responseCode,
    responseReasonCode: reason,
    AVSResponse: 'Y',
    cardCodeResponse: found.cvvCode,
    FDSFilterAction: found.filters[0]?.action,
    FDSFilters: found.filters.length > 0 ? found.filters : undefined,
    batch: found.batchId && { batchId: found.batchId },
    order: found.invoiceNumber && { invoiceNumber: found.invoiceNumber },
    // The gateway reports amounts as JSON numbers.
    authAmount: Number(found.authAmount),
    settleAmount: Number(found.settleAmount),
    payment: { creditCard: maskedCard(account.cardOf(found)) },
    billTo: found.billTo,
    networkTransId: found.networkTransId,
  };
  return { transaction, ...messages('I00001') };
}

export function listUnsettled(account: Account, request: ListRequest & { status?: string }) {
  const unsettled = account.unsettled();
  return page(account, request.status === 'pendingApproval' ? unsettled.filter(isHeld) : unsettled, request);
}

export function listBatch(account: Account, request: ListRequest & { batchId: string }) {
  const batch = account.batches.find(({ batchId }) => batchId === request.batchId);
  if (!batch) throw new ApiError('E00040');
  return page(account, batch.transactions, request);
}

export function listBatches(
  account: Account,
  request: { firstSettlementDate?: string; lastSettlementDate?: string },
) {
  const last = request.lastSettlementDate ? Date.parse(request.lastSettlementDate) : Date.now();
  const first = request.firstSettlementDate ? Date.parse(request.firstSettlementDate) : last - DAY_MS;
  if (first > last || last - first > 31 * DAY_MS) {
    throw new ApiError('E00013', 'The date range must run forwards, for at most 31 days.');
  }
  const batchList = account.batches
    .filter(({ settledAt }) => settledAt.getTime() >= first && settledAt.getTime() <= last)
    .map(({ batchId, settledAt }) => ({
      batchId,
      settlementTimeUTC: settledAt,
      settlementState: 'settledSuccessfully',
    }));
  return batchList.length > 0 ? { batchList, ...messages('I00001') } : messages('I00004');
}

function page(account: Account, transactions: Transaction[], { sorting, paging }: ListRequest) {
  const keyOf = (transaction: Transaction) =>
    sorting?.orderBy === 'submitTimeUTC' ? transaction.submittedAt.getTime() : Number(transaction.transId);
  const sorted = transactions.toSorted((a, b) => keyOf(a) - keyOf(b));
  if (isTrue(sorting?.orderDescending)) sorted.reverse();

  // The offset is a page number.
  const limit = Number(paging?.limit ?? 1000);
  const start = (Number(paging?.offset ?? 1) - 1) * limit;
  const summaries = sorted.slice(start, start + limit).map((transaction) => summaryOf(account, transaction));
  return summaries.length > 0
    ? { transactions: summaries, totalNumInResultSet: sorted.length, ...messages('I00001') }
    : { totalNumInResultSet: 0, ...messages('I00004') };
}

function summaryOf(account: Account, transaction: Transaction) {
  const card = account.cardOf(transaction);
  return {
    transId: transaction.transId,
    submitTimeUTC: transaction.submittedAt,
    transactionStatus: transaction.status,
    invoiceNumber: transaction.invoiceNumber,
    accountType: CARD_TYPES[card.brand],
    accountNumber: `XXXX${card.last4}`,
    settleAmount: Number(transaction.settleAmount),
  };
}
