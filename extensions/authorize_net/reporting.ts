import type { GatewayTransaction } from 'pawl/extension';
import { ask, askForList } from './client.js';
import type { Context } from './config.js';
import { wireAmount } from './fields.js';
import { batchListReply, type Details, detailsReply, listReply, type Summary } from './replies.js';
import { isTaken, kindOf, statusOf } from './results.js';

const PAGE_SIZE = 1000;
const HOUR_MS = 60 * 60 * 1000;
/** How far the gateway's clock may be from ours. */
const CLOCK_SKEW_MS = HOUR_MS;
/** The gateway allows 31 days. A day less fits however it counts the two ends. */
const BATCH_SPAN_MS = 30 * 24 * HOUR_MS;

export async function detailsOf(transId: string, context: Context): Promise<Details> {
  const call = { name: 'getTransactionDetailsRequest', fields: { transId } };
  return (await ask(call, detailsReply, context)).transaction;
}

export async function inspect(transactionId: string, context: Context): Promise<GatewayTransaction> {
  const details = await detailsOf(transactionId, context);
  const status = statusOf(details);
  return {
    transactionId: details.transId,
    kind: kindOf(details),
    status,
    amount: wireAmount(isTaken(status) ? details.settleAmount : details.authAmount),
    reference: details.order?.invoiceNumber,
  };
}

export async function* listTransactions(since: Date, context: Context): AsyncIterable<GatewayTransaction> {
  for await (const summary of summaries({ settledSince: since }, context)) {
    const status = statusOf(summary);
    // A list gives no type. The status tells a refund from a payment, except where it is an unusual one.
    yield status === 'other'
      ? await inspect(summary.transId, context)
      : {
          transactionId: summary.transId,
          kind: summary.transactionStatus.startsWith('refund') ? 'refund' : 'payment',
          status,
          amount: wireAmount(summary.settleAmount),
          reference: summary.invoiceNumber,
        };
  }
}

/** Each unsettled transaction and each in a batch, once. */
export async function* summaries(
  { settledSince, submittedSince }: { settledSince: Date; submittedSince?: Date },
  context: Context,
): AsyncIterable<Summary> {
  const oldest = submittedSince ? submittedSince.getTime() - CLOCK_SKEW_MS : -Infinity;
  // A new transaction pushes another onto the next page, where it shows a second time.
  const seen = new Set<string>();

  async function* newestFirst(name: string, fields?: object) {
    const sorting = { orderBy: 'submitTimeUTC', orderDescending: true };
    for (let page = 1; ; page++) {
      const call = { name, fields: { ...fields, sorting, paging: { limit: PAGE_SIZE, offset: page } } };
      const { transactions } = await askForList(call, listReply, context);
      for (const summary of transactions) {
        if (summary.submitTimeUTC.getTime() < oldest) return;
        if (seen.has(summary.transId)) continue;
        seen.add(summary.transId);
        yield summary;
      }
      if (transactions.length < PAGE_SIZE) return;
    }
  }

  // In this order, a transaction that settles meanwhile moves to a list that is still to be read.
  yield* newestFirst('getUnsettledTransactionListRequest');
  for (const batchId of await batchesSince(settledSince, context)) {
    yield* newestFirst('getTransactionListRequest', { batchId });
  }
}

async function batchesSince(since: Date, context: Context): Promise<Set<string>> {
  const batchIds = new Set<string>();
  const end = Date.now() + CLOCK_SKEW_MS;
  for (let start = since.getTime() - CLOCK_SKEW_MS; start < end; start += BATCH_SPAN_MS) {
    const fields = {
      firstSettlementDate: wireTime(start),
      lastSettlementDate: wireTime(Math.min(start + BATCH_SPAN_MS, end)),
    };
    const { batchList } = await askForList(
      { name: 'getSettledBatchListRequest', fields },
      batchListReply,
      context,
    );
    for (const { batchId } of batchList) batchIds.add(batchId);
  }
  return batchIds;
}

const wireTime = (time: number): string => new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
