import { megabytesOf, PROGRAMS } from './process-costs.js';
import { inShop } from './shop.js';
import { withMail, zipTable } from './workload.js';

const TAX_ROUNDS = 2;
const RESTARTS = 3;

function printMemory(shop) {
  const megabytes = megabytesOf(shop.pawl.pid);
  const parts = PROGRAMS.map((name) => `${name} ${megabytes[name].toFixed(0)}`).join(', ');
  console.log(`After ${shop.placed.length} orders: ${megabytes.all.toFixed(0)} MB (${parts})`);
}

/** The rows take turns, so that a drift over time hits all alike. */
export const checkoutScenario = inShop(async (shop, { rounds, clientCounts, seconds, orders }) => {
  const busiest = Math.max(...clientCounts);
  printMemory(shop);
  for (let round = 0; round < rounds; round++) {
    for (const clients of clientCounts) await shop.row('orders', clients, shop.placeOrder);
    await shop.row('same SKU', busiest, () => shop.placeOrder({ sameSku: true }));
    await shop.row('slow gateway', busiest * 2, () => shop.placeOrder({ method: 'slow' }));
    await shop.apply(withMail(true));
    await shop.row('with mail', busiest, shop.placeOrder, seconds / 2);
    await shop.apply(withMail(false));
    await shop.row('listings', 8, shop.browse, seconds / 2);
    await shop.row('with stock', 8, () => shop.browse({ withStock: true }), seconds / 4);
    printMemory(shop);
  }
  while (shop.placed.length < orders && shop.errors.length === 0) {
    await shop.load({ seconds }, shop.placeOrder);
    printMemory(shop);
  }
  for (let restart = 0; restart < RESTARTS; restart++)
    console.log(`Ready again in ${((await shop.pawl.restart(shop.signal)) / 1000).toFixed(1)} s`);
});

/** The table is loaded and dropped in turns, so that a drift over time is not taken for its cost. */
export const taxRatesScenario = inShop(async (shop, { rates, clientCounts: [clients] }) => {
  const file = shop.pawl.write('rates.csv', zipTable(rates));
  for (let round = 0; round < TAX_ROUNDS; round++) {
    await shop.sql('delete from tax_rate where postal_code is not null');
    await shop.sql('vacuum analyze tax_rate');
    await shop.row('1 rate', clients, shop.placeOrder);
    await shop.pawl.run(['import', 'tax-rates', file], shop.signal);
    await shop.row(`${rates + 1} rates`, clients, shop.placeOrder);
  }
});
