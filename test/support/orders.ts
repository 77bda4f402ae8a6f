import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { ORDER, PROBLEMS } from './client.js';
import { linesOf } from './shopping.js';
import { until } from './until.js';

export const FULL_ORDER = `${ORDER}
  account location actions nextStates shippingAddress { city state }
  lines { fulfilledQuantity refundedQuantity }
  capturedTotal { amount } refundedTotal { amount } pendingRefundTotal { amount }
  card { brand last4 keptForThisOrder }
  fulfillments { lines { sku quantity } carrier trackingNumber }
  refunds { amount { amount } lines { sku quantity amount { amount } taxLines { amount { amount } } } }
  timeline { type message actor { kind email } }`;

const ARGUMENT_TYPES = {
  orderId: 'ID!',
  idempotencyKey: 'String!',
  lines: '[LineInput!]',
  amount: 'Decimal',
  expectedTotal: 'Decimal',
  restock: 'Boolean',
  toStoreCredit: 'Boolean',
  shippingAddress: 'AddressInput',
  state: 'String!',
};
const KEYED = ['refundOrder', 'modifyOrder', 'fulfillOrder'];

/** The operation and variables of an order mutation. `lines` may be an object of SKUs and quantities. */
export function orderMutation(name, order, { lines, ...rest } = {}) {
  const variables = {
    orderId: order.id,
    ...(KEYED.includes(name) && { idempotencyKey: randomUUID() }),
    ...(lines && { lines: Array.isArray(lines) ? lines : linesOf(lines) }),
    ...rest,
  };
  const keys = Object.keys(variables);
  const declared = keys.map((key) => `$${key}: ${ARGUMENT_TYPES[key] ?? 'String'}`).join(', ');
  const passed = keys.map((key) => `${key}: $${key}`).join(', ');
  return [`mutation (${declared}) { ${name}(${passed}) { ${PROBLEMS} order { ${FULL_ORDER} } } }`, variables];
}

/** Gives `{ order, problems }`. */
export const tryChange = (client, name, order, args) => client.ask(...orderMutation(name, order, args));

/** A change that must succeed. Gives the order. */
export async function change(client, name, order, args) {
  const result = await tryChange(client, name, order, args);
  assert.deepEqual(result.problems, []);
  return result.order;
}

/** The order, once `check` holds for it. */
export const orderWhen = (client, order, what, check) =>
  until(what, async () => {
    const now = await client.order(order.id, FULL_ORDER);
    return check(now) && now;
  });

export const movements = (order) =>
  order.transactions.map(({ type, status, amount }) => `${type} ${status} ${amount.amount}`);

export const openAttention = async (client) =>
  (await client.ask('{ needsAttention { items { id kind message remedy workflowId order { id } } } }')).items;

/** What the test gateway has booked for one order, as `type amount`. */
export async function bookedFor(store, order) {
  const rows = await store.sql(
    `select booked.type, booked.amount from test_gateway_request booked
     join payment_transaction ours on ours.id = booked.reference where ours.owner_id = $1 order by booked.created_at`,
    [order.id],
  );
  return rows.map(({ type, amount }) => `${type} ${amount}`);
}
