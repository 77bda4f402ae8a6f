import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../shared/db/database.js';
import { Checkout, Order, PaymentTransaction } from '../../shared/db/entities/index.js';
import { readTransactions } from '../../shared/db/reads/payments.js';
import { defaultOf } from '../../shared/db/store-settings.js';
import { DAY_MS } from '../../shared/durations.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { tellOrderOfPayment } from '../../shared/orders/signal.js';
import type { Reconciled } from '../../shared/payments/messages.js';
import { methodsOfGateway } from '../../shared/payments/method-config.js';
import { reconcile } from '../../shared/payments/reconciliation.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { GatewayTransaction } from '../../shared/strategies/payment.js';
import { raiseAttention } from '../attention/items.js';
import { openGatewayLine, type GatewayLine } from './gateway-line.js';
import { lockLedger, queueFollowUp, queuePayment } from './queue.js';

const LOOK_BACK_MS = 3 * DAY_MS;
const LISTING_TIMEOUT_MS = 10 * 60_000;

export interface MethodReport extends Reconciled {
  /** The owners that have a void queued now. */
  toReverse: string[];
}

export async function reconciledMethods(engine: Engine): Promise<string[]> {
  const { paymentMethods } = await engine.settings.current(engine.db);
  const used = async (method: string) => (await engine.db.findOne(PaymentTransaction, { method })) !== null;
  const codes = [];
  for (const { code, gateway: name, enabled } of paymentMethods) {
    if (
      engine.strategies.resolve('paymentProcess', { name })?.listTransactions &&
      (enabled || (await used(code)))
    )
      codes.push(code);
  }
  return codes;
}

async function booksFor(db: Db, methods: string[], { transactionId, reference = '' }: GatewayTransaction) {
  const match = await db.findOne(PaymentTransaction, {
    $or: [{ gatewayId: transactionId, method: methods }, { id: reference }],
  });
  if (!match) return { entries: [] };
  const { ownerId } = match;
  const checkout = await db.findOne(Checkout, { orderId: ownerId }, { fields: ['status'] });
  return { ownerId, entries: await readTransactions(db, [ownerId]), checkout: checkout?.status };
}

/** The hold gets a row of its own, so that its void goes the way of every other. */
const queueStrayVoid = (db: Db, attempt: PaymentTransaction, seen: GatewayTransaction) =>
  db.transactional(async (tx) => {
    const { ownerId, currency, channel, method } = attempt;
    await lockLedger(tx, ownerId);
    const details = { message: 'Found at the gateway after it was given up.' };
    const stray = {
      ownerId,
      currency,
      channel,
      method,
      amount: seen.amount,
      gatewayId: seen.transactionId,
      details,
    };
    const id = await queuePayment(tx, `stray ${seen.transactionId}`, {
      ...stray,
      type: 'authorization',
      status: 'authorized',
    });
    await queueFollowUp(tx, 'stray', { ...attempt, ...stray, id }, 'void');
  });

async function listDifference(
  db: Db,
  line: GatewayLine,
  transactionId: string,
  message: string,
  orderId?: string,
): Promise<void> {
  await raiseAttention(db, {
    kind: 'gateway_difference',
    subject: `${line.gateway.name}:${transactionId}`,
    message: `Transaction ${transactionId} of "${line.method.code}" ${message}`,
    orderId,
    workflowId: orderId && orderWorkflowId(orderId),
  });
}

async function checkOne(
  engine: Engine,
  line: GatewayLine,
  methods: string[],
  listed: GatewayTransaction,
  report: MethodReport,
): Promise<void> {
  const { db } = engine;
  const books = await booksFor(db, methods, listed);
  if (['agrees', 'open'].includes(reconcile(listed, books).verdict)) return;

  // The list may be minutes old. Act only on a fresh look, taken while the books stood still.
  const seen = {
    ...listed,
    ...(await line.call((gateway, context) => gateway.inspect(listed.transactionId, context))),
  };
  seen.reference ??= listed.reference;
  if (!isDeepStrictEqual(books, await booksFor(db, methods, seen))) return;
  const finding = reconcile(seen, books);
  const orderId = books.checkout === 'placed' ? books.ownerId : undefined;

  if (finding.verdict === 'stray_hold') {
    await queueStrayVoid(
      db,
      books.entries.find(({ id }) => id === finding.attemptId)!,
      seen,
    );
    report.toReverse.push(books.ownerId!);
    report.voided++;
  }
  if (finding.verdict === 'differs') {
    const message = `is a ${seen.kind} of ${seen.amount} that is ${seen.status} at the gateway. Pawl has: ${finding.ours}.`;
    await listDifference(db, line, seen.transactionId, message, orderId);
    report.differences++;
  }
  if (orderId && (finding.verdict === 'news' || finding.verdict === 'differs'))
    await tellOrderOfPayment(engine, orderId);
}

/** The other direction: money that Pawl counts on, and that the gateway's lists do not show. */
async function checkUnlisted(
  db: Db,
  line: GatewayLine,
  listed: Set<string>,
  period: { $gt: Date; $lt: Date },
): Promise<number> {
  const rows = await db.find(PaymentTransaction, {
    method: line.method.code,
    type: ['authorization', 'charge', 'refund'],
    status: ['authorized', 'held_for_review', 'captured', 'refunded'],
    createdAt: period,
  });
  let missing = 0;
  for (const { gatewayId, type, amount, ownerId } of rows) {
    if (!gatewayId || listed.has(gatewayId)) continue;
    const isKnown = await line
      .call((gateway, context) => gateway.inspect(gatewayId, context))
      .then(
        () => true,
        () => false,
      );
    if (isKnown) continue;
    // A failed checkout or a charge by staff has no order to link to.
    const orderId = (await db.count(Order, { id: ownerId })) > 0 ? ownerId : undefined;
    await listDifference(
      db,
      line,
      gatewayId,
      `is a ${type} of ${amount} in Pawl, and the gateway does not show it.`,
      orderId,
    );
    missing++;
  }
  return missing;
}

export async function reconcileMethod(engine: Engine, method: string): Promise<MethodReport> {
  const { channels, paymentMethods } = await engine.settings.current(engine.db);
  const line = await openGatewayLine(engine, {
    method,
    channel: defaultOf(channels).code,
  });
  const started = new Date();
  const since = new Date(started.getTime() - LOOK_BACK_MS);
  const listed = new Map<string, GatewayTransaction>();
  await line.call(async (gateway, context) => {
    for await (const seen of gateway.listTransactions!(since, context)) listed.set(seen.transactionId, seen);
  }, LISTING_TIMEOUT_MS);

  const report: MethodReport = { checked: listed.size, voided: 0, differences: 0, toReverse: [] };
  const methods = methodsOfGateway(paymentMethods, line.gateway.name);
  for (const seen of listed.values()) await checkOne(engine, line, methods, seen, report);
  report.differences += await checkUnlisted(engine.db, line, new Set(listed.keys()), {
    $gt: since,
    $lt: started,
  });

  // Also the voids that an earlier run queued and then did not get to send.
  const queued = await engine.db.find(PaymentTransaction, {
    method,
    type: 'void',
    status: 'pending',
    sends: 0,
    createdAt: { $gt: since, $lt: started },
  });
  return {
    ...report,
    toReverse: [...new Set([...report.toReverse, ...queued.map(({ ownerId }) => ownerId)])],
  };
}
