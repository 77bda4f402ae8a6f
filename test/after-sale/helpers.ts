import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { ORDER, PROBLEMS } from '../support/client.js';
import { change } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';

export const CLAIM = `id status reason description note photoUrls workflowId replacementProblem
  lines { sku quantity } credit { amount } replacementOrder { ${ORDER} replacesOrderId claimForm { header } }`;
const RETURN = `id status note sendBy toStoreCredit receivedLines { sku quantity } refund { amount }`;

const TYPES = {
  orderId: 'ID!',
  claimId: 'ID!',
  returnId: 'ID!',
  checkoutId: 'ID',
  idempotencyKey: 'String!',
  reason: 'String!',
  lines: '[LineInput!]!',
  photos: '[String!]',
  restock: 'Boolean',
  toStoreCredit: 'Boolean',
};

/** The operation and variables of a claim's or a return's mutation. */
export function requestMutation(name, { lines, ...rest }) {
  const variables = { ...(lines && { lines: linesOf(lines) }), ...rest };
  const keys = Object.keys(variables);
  const declared = keys.map((key) => `$${key}: ${TYPES[key] ?? 'String'}`).join(', ');
  const passed = keys.map((key) => `${key}: $${key}`).join(', ');
  const fields = name.endsWith('Claim') ? `claim { ${CLAIM} }` : `returnRequest { ${RETURN} }`;
  return [`mutation (${declared}) { ${name}(${passed}) { ${PROBLEMS} ${fields} } }`, variables];
}

export const attempt = (client, name, args) => client.ask(...requestMutation(name, args));

/** A mutation that must succeed. Gives the claim or the return. */
export async function succeed(client, name, args) {
  const { problems, claim, returnRequest } = await attempt(client, name, args);
  assert.deepEqual(problems, []);
  return claim ?? returnRequest;
}

/** The arguments of a new claim or return. */
export const about = (order, lines, more) => ({
  orderId: order.id,
  idempotencyKey: randomUUID(),
  reason: 'damaged',
  lines,
  ...more,
});

export async function shippedOrder(store, client, lines, input) {
  return change(store.owner, 'fulfillOrder', await client.buy(lines, input));
}

export const creditOf = async (client) => (await client.ask('{ myStoreCredit { amount } }')).amount;

export const PASSWORD = 'a password for the tests';
export const AT_ONCE = { code: 'at-once', gateway: 'test', config: { capture_mode: 'capture' } };
export const PAY_AT_ONCE = { payment: { method: 'at-once', token: 'ok' } };
