import { randomInt } from 'node:crypto';
import { ask } from './http.js';
import { percentile } from './measure.js';
import { inShop } from './shop.js';
import { EARLIER_EMAILS, productsBetween } from './workload.js';

const CLIENTS = 8;
const REQUESTS = 200;

const ORDERS = `query ($offset: Int, $state: String, $search: String) { orders(offset: $offset, state: $state, search: $search) {
  total orders { number state paymentStatus email placedAt grandTotal { amount } lines { sku quantity } } } }`;

/** For each table of an order: what picks its rows, and what a copy has of its own. */
const COPIES = {
  checkout: ['order_id', "'id', md5('checkout' || n), 'order_id', ids.id"],
  sales_order: [
    'id',
    `'id', ids.id, 'number', nextval('sales_order_number_seq'), 'email', md5(n::text) || '${EARLIER_EMAILS}', 'card_id', ids.id, 'payment_id', md5('payment' || n)`,
  ],
  order_line: ['order_id', "'order_id', ids.id"],
  order_event: ['order_id', "'order_id', ids.id, 'id', nextval('order_event_id_seq')"],
  payment_transaction: [
    'owner_id',
    "'owner_id', ids.id, 'id', md5('payment' || n), 'gateway_id', ids.id, 'card_id', ids.id",
  ],
  stock_reservation: ['order_id', "'order_id', ids.id, 'reserved', 0, 'shipped', 2"],
};

/** Copies the rows of one real order, since placing so many would take hours. */
async function addEarlierOrders(shop, count) {
  const [{ id, card_id: cardId }] = await shop.sql('select id, card_id from sales_order limit 1');
  const copy = (table, where, own) =>
    shop.sql(`insert into ${table}
      select copy.* from (select n, md5('order' || n)::uuid as id from generate_series(1, ${count}) n) ids,
        (select source as original from ${table} source where ${where}) originals,
        jsonb_populate_record(original, jsonb_build_object(${own})) copy`);
  await copy('card', `id = '${cardId}'`, "'id', ids.id");
  for (const [table, [key, own]] of Object.entries(COPIES)) await copy(table, `${key} = '${id}'`, own);
}

async function timeOrderQueries(shop, count) {
  const { PAWL_URL, PAWL_TOKEN } = shop.pawl.env;
  const samples = await shop.sql(`select number, email from sales_order order by random() limit ${REQUESTS}`);
  const kinds = {
    'Order list': () => ({ offset: 20 * randomInt(Math.min(50, Math.floor(count / 20))) }),
    'Order list by state': () => ({ state: 'AwaitingFulfillment' }),
    'Order search by number': ({ number }) => ({ search: number }),
    'Order search by email': ({ email }) => ({ search: `${email.split('@')[0].slice(-12)}@` }),
  };
  for (const [name, variablesOf] of Object.entries(kinds)) {
    const times = [];
    for (const sample of samples) {
      const start = performance.now();
      const { orders } = await ask(PAWL_URL, ORDERS, variablesOf(sample), PAWL_TOKEN);
      times.push(performance.now() - start);
      if (orders.length === 0) throw new Error(`${name} found nothing.`);
    }
    console.log(`${name}: p95 ${percentile(times, 95).toFixed(0)} ms`);
  }
}

/** The same store before and after it has grown. */
export const largeStoreScenario = inShop(async (shop, { rounds, catalogue, earlier, seconds }) => {
  for (let round = 0; round < rounds; round++) await shop.row('small store', CLIENTS, shop.placeOrder);
  await shop.apply({ products: productsBetween(shop.products, catalogue) });
  shop.products = Math.max(shop.products, catalogue);
  await addEarlierOrders(shop, earlier);
  await shop.sql('vacuum analyze');
  await shop.sql('checkpoint');
  await shop.load({ seconds: seconds / 2 }, shop.placeOrder);
  for (let round = 0; round < rounds; round++) await shop.row('large store', CLIENTS, shop.placeOrder);
  await timeOrderQueries(shop, earlier);
});
