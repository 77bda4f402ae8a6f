import assert from 'node:assert/strict';
import { faults, PROBLEMS } from './client.js';
import { AUSTIN } from './fixtures.js';

export const linesOf = (quantities) =>
  Object.entries(quantities).map(([sku, quantity]) => ({ sku, quantity }));

/** The usual address with some of its fields changed, as input. */
export const shipTo = (changes) => ({ shippingAddress: { ...AUSTIN, ...changes } });

export const LONDON = { city: 'London', state: null, postalCode: 'EC1A 1BB', country: 'GB' };

export const amounts = (taxLines) => taxLines.map(({ amount }) => amount.amount);

const QUOTE = `query ($input: QuoteInput!) { quote(input: $input) {
  quote {
    lines { sku quantity taxLines { amount { amount } } }
    subtotal { amount } shippingTotal { amount } taxTotal { amount } grandTotal { amount currency }
  }
  shippingOptions { code name price { amount } transitDays }
  paymentOptions { code clientConfig }
  ${PROBLEMS}
} }`;

/** Asks for a quote to the usual address. `quantities` is null for a cart. */
export const quote = (client, quantities, input = {}) =>
  client.ask(QUOTE, {
    input: { lines: quantities && linesOf(quantities), shippingAddress: AUSTIN, ...input },
  });

/** The shipping options of a quote, as `code price`. */
export async function shippingOffers(client, quantities, input) {
  const { shippingOptions, problems } = await quote(client, quantities, input);
  assert.deepEqual(problems, []);
  return shippingOptions.map(({ code, price }) => `${code} ${price.amount}`);
}

export async function paymentOffers(client, quantities, input) {
  const { paymentOptions, problems } = await quote(client, quantities, input);
  assert.deepEqual(problems, []);
  return paymentOptions.map(({ code }) => code);
}

/** What the gateway books while `work` runs. */
export async function booked(store, work) {
  const before = await store.gatewayRequests();
  await work();
  return (await store.gatewayRequests()).slice(before.length);
}

const footprint = (store) =>
  store.sql(`select (select sum(reserved) from stock_level) as reserved,
                    (select count(*) from sales_order) as orders,
                    (select count(*) from test_gateway_request) as "gatewayRequests"`);

/** A checkout that must fail with these problems, and leave no order, reservation or gateway request. */
export async function assertRefused(store, input, expected, client = store.guest) {
  const before = await footprint(store);
  const checkout = await client.checkout(input);
  assert.deepEqual([checkout.status, faults(checkout), checkout.order], ['FAILED', expected, null]);
  assert.deepEqual(await footprint(store), before);
  return checkout;
}

/** A variant's stock, as `reserved/on hand` for each warehouse. */
export async function stockLevels(store, sku) {
  const { variants } = await store.owner.ask(
    'query ($slug: String!) { product(slug: $slug) { variants { stock { warehouse onHand reserved } } } }',
    { slug: sku.toLowerCase() },
  );
  return Object.fromEntries(
    variants[0].stock.map(({ warehouse, onHand, reserved }) => [warehouse, `${reserved}/${onHand}`]),
  );
}

/** Store options with an extension that is on in the `default` channel, and off in `plain`. */
export const withStrategies = (strategies, file) => ({
  extensions: [
    { manifest: { name: 'custom', version: '1.0.0', description: 'Custom.', category: 'other' }, strategies },
  ],
  file: { channels: [{ code: 'default', extensions: { custom: true } }, { code: 'plain' }], ...file },
});
