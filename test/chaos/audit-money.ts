// Compares the orders with the simulator's ledger.
import { isClosed, needsHold } from './audit-progress.js';
import { cents, totalCents } from './sums.js';

const HOLDS = ['authorizedPendingCapture', 'FDSPendingReview', 'FDSAuthorizedPendingReview'];
const TAKEN = ['capturedPendingSettlement', 'settledSuccessfully'];
const RETURNED = ['refundPendingSettlement', 'refundSettledSuccessfully'];

const amountDue = (order) => cents(order.grand_total) - cents(order.credit_total);
const having = (rows, statuses) => rows.filter(({ status }) => statuses.includes(status));

export function* repeatedMovements({ ledger }) {
  const seen = new Set();
  for (const { invoiceNumber, type } of ledger) {
    if (seen.has(invoiceNumber)) yield `The ${type} ${invoiceNumber} was made twice.`;
    seen.add(invoiceNumber);
  }
}

function* checkHold(order, holds, movements) {
  const wanted = needsHold(order) ? 1 : 0;
  if (holds.length !== wanted) yield `Order ${order.id} has ${holds.length} holds, not ${wanted}.`;
  else if (wanted) {
    const [held, due] = [cents(holds[0].authAmount), amountDue(order)];
    // A decrease whose new authorization was not granted keeps the old hold.
    const keptOld =
      held > due && movements.some((row) => row.initiator === 'merchant' && cents(row.amount) === due);
    if (held !== due && !keptOld) yield `Order ${order.id} comes to ${due} cents, but ${held} are held.`;
    if (holds[0].invoiceNumber !== order.payment_id) yield `Order ${order.id} counts on another hold.`;
  }
}

function* checkTaken(order, kept, movements, { refunds, commands }) {
  // Card money that went back as store credit stays taken, or held where the order is not captured yet.
  let due = needsHold(order) ? 0 : cents(order.converted_to_credit);
  if (!isClosed(order) && !needsHold(order)) {
    const takings = movements.filter(({ type }) => type === 'charge' || type === 'capture');
    const captured = totalCents(having(takings, ['captured']), 'amount');
    const asked = commands.filter(({ name, orderId }) => name === 'captureOrder' && orderId === order.id);
    if (![amountDue(order), ...asked.map(({ amount }) => cents(amount))].includes(captured))
      yield `Order ${order.id} captured ${captured} cents, which nobody asked for.`;
    const granted = refunds.filter(({ order_id }) => order_id === order.id);
    due = captured - totalCents(granted, 'amount') + totalCents(granted, 'credit_amount');
  }
  if (kept !== due) yield `Order ${order.id} should have ${due} cents, but the gateway took ${kept}.`;
}

export function* moneyDifferences(snapshot) {
  const { ledger, orders, movements } = snapshot;
  const ownerOf = new Map(movements.map(({ id, owner_id }) => [id, owner_id]));
  const byOwner = new Map(orders.map(({ id }) => [id, []]));
  for (const entry of ledger) {
    const owner = ownerOf.get(entry.invoiceNumber) ?? `unknown reference ${entry.invoiceNumber}`;
    byOwner.set(owner, [...(byOwner.get(owner) ?? []), entry]);
  }
  for (const [owner, entries] of byOwner) {
    const order = orders.find(({ id }) => id === owner);
    const holds = having(entries, HOLDS);
    const kept =
      totalCents(having(entries, TAKEN), 'settleAmount') -
      totalCents(having(entries, RETURNED), 'settleAmount');
    if (order) {
      const own = movements.filter(({ owner_id }) => owner_id === owner);
      yield* checkHold(order, holds, own);
      yield* checkTaken(order, kept, own, snapshot);
    } else {
      for (const { transId } of holds) yield `Hold ${transId} has no order (${owner}).`;
      if (kept !== 0) yield `The gateway took ${kept} cents for no order (${owner}).`;
    }
  }
}
