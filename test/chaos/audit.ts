import { claimDifferences } from './audit-claims.js';
import { couponDifferences, creditDifferences } from './audit-credit.js';
import { moneyDifferences, repeatedMovements } from './audit-money.js';
import { isClosed, needsHold, unfinishedWork } from './audit-progress.js';
import { total } from './sums.js';

/** Every refund of units in the workload restocks them. */
function* stockDifferences({ initialStock, stock, orders, lines }) {
  const open = new Set(orders.filter((order) => !isClosed(order)).map(({ id }) => id));
  for (const [sku, initial] of Object.entries(initialStock)) {
    const { on_hand, reserved } = stock.find((level) => level.sku === sku);
    const sold = lines.filter((line) => line.sku === sku);
    const left = initial - total(sold, (line) => line.fulfilled - (line.refunded - line.cancelled));
    const owed = total(sold, (line) =>
      open.has(line.order_id) ? line.quantity - line.fulfilled - line.cancelled : 0,
    );
    if (on_hand !== left) yield `${sku} has ${on_hand} on hand, not ${left}.`;
    if (reserved !== owed) yield `${sku} has ${reserved} reserved, not ${owed}.`;
    if (owed > left) yield `${sku} is oversold.`;
  }
}

function* brokenAnswers({ told, checkouts, orders }) {
  for (const { email, status, orderId } of told) {
    const placed = orders.filter((order) => order.email === email && !order.replaces_order_id);
    if (placed.length > 1) yield `${email} has ${placed.length} orders.`;
    if (status === 'PLACED' && !placed.some(({ id }) => id === orderId))
      yield `${email} was told of an order that does not exist.`;
    if (status === 'FAILED' && placed.length > 0) yield `${email} was told of a failure, but has an order.`;
    if (status === 'RUNNING') yield `${email} never heard how the checkout ended.`;
  }
  for (const { id, status, order_id } of checkouts) {
    if ((status === 'placed') !== orders.some((order) => order.id === order_id))
      yield `Checkout ${id} is ${status}, and the orders say otherwise.`;
  }
}

/** A command that was confirmed took effect once, one that was refused never, and any other at most once. */
function* brokenCommands({ commands, orders, refunds, fulfillments }) {
  for (const order of orders) {
    const rowsIn = (rows) => rows.filter(({ order_id }) => order_id === order.id).length;
    const effects = {
      refundOrder: rowsIn(refunds),
      fulfillOrder: rowsIn(fulfillments),
      cancelOrder: order.state === 'Cancelled' ? 1 : 0,
    };
    for (const [name, count] of Object.entries(effects)) {
      const sent = commands.filter((command) => command.orderId === order.id && command.name === name);
      const [done, unanswered] = ['done', 'unanswered'].map((outcome) =>
        total(sent, (command) => Number(command.outcome === outcome)),
      );
      if (count < done || count > done + unanswered)
        yield `${name} took effect ${count} times on ${order.id}: ${done} confirmed, ${unanswered} unanswered.`;
    }
  }
}

function* leftoverCards({ profiles, cards, orders }) {
  const needed = new Set(orders.filter(needsHold).map(({ card_id }) => card_id));
  const handles = cards
    .filter(({ id }) => needed.has(id))
    .flatMap(({ handle }) => Object.values(handle ?? {}));
  for (const { customerProfileId } of profiles)
    if (!handles.includes(customerProfileId)) yield `The gateway still keeps the card ${customerProfileId}.`;
  for (const { id, status } of cards)
    if (!needed.has(id) && ['keeping', 'kept'].includes(status)) yield `Card ${id} is still ${status}.`;
}

/** A product that has sold out cannot be replaced, and staff are rightly told. */
function* listedForStaff({ attention }) {
  for (const { kind, message } of attention)
    if (kind !== 'replacement_not_placed' || !message.includes('RARE')) yield `Needs attention: ${message}`;
}

const RULES = [
  repeatedMovements,
  moneyDifferences,
  couponDifferences,
  creditDifferences,
  claimDifferences,
  stockDifferences,
  brokenAnswers,
  brokenCommands,
  leftoverCards,
  unfinishedWork,
  listedForStaff,
];

/** The violations in a snapshot of a store at rest. */
export const audit = (snapshot) => RULES.flatMap((rule) => [...rule(snapshot)]);

export const lateRecoveries = (recoveries, limitSeconds) =>
  recoveries
    .filter(({ ms }) => ms > limitSeconds * 1000)
    .map(({ workflowId, ms }) => `${workflowId} ended ${ms} ms after the services were back.`);
