import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '../../shared/db/database.js';
import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { getRow, updateRows } from '../../shared/db/rows.js';
import { isReversal } from '../../shared/payments/ledger.js';
import type { PaymentOutcome, PaymentRequest } from '../../shared/payments/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { PaymentResult } from '../../shared/strategies/payment.js';
import { GATEWAY_TIMEOUT_MS, openGatewayLine } from './gateway-line.js';
import { callGateway, lookUp, sourceOf, type Movement } from './movement.js';
import { prepareReversal } from './prepare-reversal.js';
import { recordResult } from './record-result.js';

const MAX_SENDS = 3;
/** How long a request may still take effect at the gateway after its connection has broken. */
const STRAGGLER_MS = 2000;
const BETWEEN_LOOK_UPS_MS = 1000;

/** Makes the activity try again. */
class OutcomeUnknown extends Error {
  override name = 'OutcomeUnknown';
}

const inMs = (ms: number) => new Date(Date.now() + ms);

/** Counts the send in the row first, so that of two runs only one sends, and a crash leaves a trace. */
async function send(db: Db, movement: Movement): Promise<PaymentResult> {
  const { id, type, amount, sends, firstSentAt = new Date() } = movement.row;
  const claim = { sends: sends + 1, firstSentAt, notBefore: inMs(GATEWAY_TIMEOUT_MS + STRAGGLER_MS) };
  const claimed = await updateRows(
    db,
    PaymentTransaction,
    { id, type, amount, sends, status: 'pending' },
    claim,
  );
  if (claimed === 0) throw new OutcomeUnknown(`Another run has taken over ${id}`);
  try {
    return await callGateway(movement);
  } catch (cause) {
    await updateRows(db, PaymentTransaction, { id, sends: claim.sends }, { notBefore: inMs(STRAGGLER_MS) });
    throw new OutcomeUnknown(`The gateway did not say what became of ${id}`, { cause });
  }
}

/** Finds out what became of a movement that was sent, and sends it again only if it cannot have arrived. */
async function settle(db: Db, movement: Movement): Promise<PaymentResult> {
  const { id, sends, notBefore } = movement.row;
  const mayBeInFlight = notBefore > new Date();
  const found = await lookUp(movement);
  if (found) return found;
  if (mayBeInFlight) throw new OutcomeUnknown(`${id} may still be on its way`);

  await sleep(BETWEEN_LOOK_UPS_MS);
  const foundLate = await lookUp(movement);
  if (foundLate) return foundLate;
  if (sends >= MAX_SENDS)
    return { status: 'error', message: `The gateway has no trace of it after ${sends} sends.` };

  const result = await send(db, movement);
  // A spent token or a duplicate may mean that the first send arrived after all.
  const refused = result.status === 'declined' || result.status === 'error';
  return refused ? ((await lookUp(movement)) ?? result) : result;
}

/** Takes a queued transaction as far as it can go. It throws while the outcome is unknown, and may run any number of times. */
export async function moveMoney(engine: Engine, request: PaymentRequest): Promise<PaymentOutcome> {
  const { db } = engine;
  let row = await getRow(db, PaymentTransaction, { id: request.transactionId });
  if (row.status !== 'pending') return { status: row.status };
  const parent = row.parentId ? await getRow(db, PaymentTransaction, { id: row.parentId }) : undefined;

  if (row.sends === 0 && isReversal(row)) {
    const prepared = await prepareReversal(engine, row, parent!);
    if (!prepared.send) return { status: prepared.row.status };
    row = prepared.row;
  }
  const source = await sourceOf(db, row, request);
  const movement = { row, parent, request, source, line: await openGatewayLine(engine, row) };
  let result: PaymentResult | undefined;
  try {
    result = row.sends === 0 ? await send(db, movement) : await settle(db, movement);
  } finally {
    engine.observer?.paymentTried(movement.line.gateway.name, row.type, result?.status ?? 'unknown');
  }
  return { status: await recordResult(db, movement, result) };
}
