import { buy } from './buyer.js';
import { measure } from './measure.js';
import { findMismatches, query } from './records.js';
import { printRow } from './report.js';
import { randomOrder, storeFile, zipTable } from './workload.js';

const WARMUP_CLIENTS = 8;
const ROUNDS = 2;

/** Sets up a warm store, lets `scenario` measure rows in it, and checks the books. Gives what went wrong. */
async function withBuyers(pawl, { seconds, warmup, products }, signal, scenario) {
  const placed = [];
  async function placeOrder() {
    const order = randomOrder(products);
    await buy(pawl.env.PAWL_URL, order);
    placed.push(order);
  }

  console.log(`${products} products, ${warmup} s of warm-up, ${seconds} s for each row\n`);
  await pawl.run(['apply', pawl.write('store.json', JSON.stringify(storeFile(products)))], signal);
  const { errors } = await measure({ clients: WARMUP_CLIENTS, seconds: warmup, signal }, placeOrder);
  await query(pawl.env.DATABASE_URL, 'analyze');

  printRow('tax rates', 'clients', 'orders', 'orders/s', 'p50 ms', 'p99 ms', 'errors');
  await scenario(async (clients) => {
    const [{ rates }] = await query(pawl.env.DATABASE_URL, 'select count(*) as rates from tax_rate');
    const {
      count,
      perSecond,
      p50,
      p99,
      errors: failed,
    } = await measure({ clients, seconds, signal }, placeOrder);
    printRow(rates, clients, count, perSecond.toFixed(1), p50?.toFixed(0), p99?.toFixed(0), failed.length);
    errors.push(...failed);
  });

  const mismatches = await findMismatches(pawl.env.DATABASE_URL, placed);
  if (mismatches.length === 0)
    console.log(`\nOrders, authorizations and stock match all ${placed.length} orders, warm-up included.`);
  return [...new Set(errors.map(({ message }) => message)), ...mismatches];
}

export const checkoutScenario = (pawl, options, signal) =>
  withBuyers(pawl, options, signal, async (measureRow) => {
    for (const clients of options.clientCounts) await measureRow(clients);
  });

/** The table is loaded and dropped in turns, so that a drift over time is not taken for its cost. */
export const taxRatesScenario = (pawl, options, signal) =>
  withBuyers(pawl, options, signal, async (measureRow) => {
    const file = pawl.write('rates.csv', zipTable(options.rates));
    for (let round = 0; round < ROUNDS; round++) {
      await query(pawl.env.DATABASE_URL, 'delete from tax_rate where postal_code is not null');
      await query(pawl.env.DATABASE_URL, 'vacuum analyze tax_rate');
      await measureRow(options.clientCounts[0]);
      await pawl.run(['import', 'tax-rates', file], signal);
      await measureRow(options.clientCounts[0]);
    }
  });
