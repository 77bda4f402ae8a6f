import { randomInt } from 'node:crypto';
import { ask } from './http.js';
import { priceOf } from './workload.js';

const CHECKOUT = `mutation ($input: CheckoutInput!) {
  checkout(input: $input) { status problems { code message } order { grandTotal { amount } } }
}`;
const listing = (fields) => `query ($offset: Int!) {
  products(limit: 24, offset: $offset) { total products { id name slug variants { ${fields} } } }
}`;
const PAGE_SIZE = 24;
const PATIENCE_MS = 60_000;

/** Resolves once the order is placed at the expected total. */
export async function buy(url, { input, total }) {
  const deadline = Date.now() + PATIENCE_MS;
  let checkout;
  do checkout = await ask(url, CHECKOUT, { input });
  while (checkout.status === 'RUNNING' && Date.now() < deadline);

  const { status, problems, order } = checkout;
  if (status !== 'PLACED') throw new Error(`${status}: ${JSON.stringify(problems)}`);
  if (order.grandTotal.amount !== total)
    throw new Error(`The total is ${order.grandTotal.amount}, not ${total}.`);
}

/** Reads a random full page, and checks each price and that the rules have hidden what they must. */
export async function browse(url, products, { withStock = false } = {}) {
  const page = await ask(url, listing(`price { amount } ${withStock ? 'available' : ''}`), {
    offset: randomInt(Math.floor(products / PAGE_SIZE)) * PAGE_SIZE,
  });
  const isRight = ({ slug, variants }) =>
    variants[0].price.amount === priceOf(Number(slug.replace('product-', '')));
  if (page.total !== products || page.products.length !== PAGE_SIZE || !page.products.every(isRight))
    throw new Error('A page of products was wrong.');
}
