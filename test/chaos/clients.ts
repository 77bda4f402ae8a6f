// Buyers and staff. Each sends a mutation once, whatever comes of it, and notes what it was told.
import { setTimeout as sleep } from 'node:timers/promises';
import { AUSTIN } from '../support/fixtures.js';
import { orderMutation } from '../support/orders.js';

const VIEW = 'id status order { id }';
const FOLLOW_FOR_MS = 120_000;

/** The operation's one field, or nothing where the answer was lost or was an outage. */
export async function send(shop, client, query, variables) {
  const { data, errors = [] } = await client.send(query, variables).catch(() => ({}));
  for (const { message, extensions } of errors) {
    if (extensions?.code !== 'UNAVAILABLE')
      shop.cluster.faults.add(`A client got ${extensions?.code}: ${message}`);
  }
  return errors.length === 0 && data ? Object.values(data)[0] : undefined;
}

export async function buy(
  shop,
  { email, channel = 'plain', method, card, lines, viaCart, coupons, credit },
  signal,
) {
  if (credit) await shop.grantCredit(email, credit);
  const guest = (credit ? shop.regular : shop.guest).in(channel);
  const create = 'mutation ($lines: [LineInput!]) { createCart(lines: $lines) { cart { id } } }';
  const cartId = viaCart ? (await send(shop, guest, create, { lines }))?.cart?.id : undefined;
  const input = {
    ...(cartId ? { cartId } : { lines }),
    idempotencyKey: email,
    email,
    shippingAddress: AUSTIN,
    billingAddress: AUSTIN,
    shippingMethod: 'flat',
    coupons,
    useStoreCredit: Boolean(credit),
    payment: { method, token: shop.gateway.issueToken(card) },
  };
  const told = { email };
  shop.checkouts.push(told);
  const start = `mutation ($input: CheckoutInput!) { checkout(input: $input) { ${VIEW} } }`;
  let view = await send(shop, guest, start, { input });

  const deadline = Date.now() + FOLLOW_FOR_MS;
  while (view?.status === 'RUNNING' && Date.now() < deadline && !signal?.aborted) {
    await sleep(1000);
    view = (await send(shop, guest, `query ($id: ID!) { checkout(id: $id) { ${VIEW} } }`, view)) ?? view;
  }
  return Object.assign(told, { status: view?.status, orderId: view?.order?.id });
}

export async function command(shop, orderId, { name, args }) {
  const sent = { name, orderId, amount: args?.amount, outcome: 'unanswered' };
  shop.commands.push(sent);
  const [operation, variables] = orderMutation(name, { id: orderId }, args);
  const answer = await send(shop, shop.staff, operation, variables);
  if (answer) sent.outcome = answer.problems.length === 0 ? 'done' : 'refused';
}

export async function readOrder(shop, id) {
  return send(shop, shop.staff, 'query ($id: ID!) { order(id: $id) { actions lines { sku } } }', { id });
}
