import { query } from '../support/servers.js';
import { browse, buy } from './buyer.js';
import { measure, percentile } from './measure.js';
import { cpuMsOf, drain, megabytesOf, PROGRAMS } from './process-costs.js';
import { findMismatches } from './records.js';
import { printRow } from './report.js';
import { randomOrder, storeFile } from './workload.js';

const WARMUP_CLIENTS = 8;

const COLUMNS = ['clients', 'a second', 'p50 ms', 'p99 ms', 'CPU ms', ...PROGRAMS, 'MB', 'drain ms'];

/** A store under load. It measures rows, remembers them for their medians, and checks its books at the end. */
export class Shop {
  placed = [];
  errors = [];
  #rows = new Map();

  constructor(pawl, options, signal) {
    Object.assign(this, { pawl, options, signal, products: options.products });
  }

  sql = (statement) => query(this.pawl.env.DATABASE_URL, statement);

  apply = (file) =>
    this.pawl.run(['apply', this.pawl.write('store.json', JSON.stringify(file))], this.signal);

  placeOrder = async (choice) => {
    const order = randomOrder(this.products, choice);
    await buy(this.pawl.env.PAWL_URL, order);
    this.placed.push(order);
  };

  browse = (choice) => browse(this.pawl.env.PAWL_URL, this.products, choice);

  async open() {
    const { seconds, warmup, products } = this.options;
    console.log(`${products} products, ${warmup} s of warm-up, ${seconds} s for each row\n`);
    await this.apply(storeFile(products));
    await this.sql('analyze');
    await this.load({ seconds: warmup / 6 }, this.browse);
    await this.load({ seconds: warmup }, this.placeOrder);
    await this.sql('analyze');
    printRow('', ...COLUMNS);
  }

  async load({ clients = WARMUP_CLIENTS, seconds }, work) {
    const result = await measure({ clients, seconds, signal: this.signal }, work);
    this.errors.push(...result.errors);
    const hasBacklog = async () => (await this.sql('select from outbox_entry limit 1')).length > 0;
    return { ...result, drainMs: await drain(this.pawl.pid, hasBacklog) };
  }

  async row(name, clients, work, seconds = this.options.seconds) {
    const { pid } = this.pawl;
    const before = cpuMsOf(pid);
    const { count, perSecond, p50, p99, drainMs } = await this.load({ clients, seconds }, work);
    const after = cpuMsOf(pid);
    const cpuMs = ['all', ...PROGRAMS].map((program) => (after[program] - before[program]) / count);
    const figures = [clients, perSecond, p50, p99, ...cpuMs, megabytesOf(pid).all, drainMs];
    const key = `${name}\n${clients}`;
    this.#rows.set(key, [...(this.#rows.get(key) ?? []), figures]);
    printRow(name, ...figures);
  }

  /** Gives what went wrong. */
  async close() {
    console.log('\nMedians');
    for (const [key, rows] of this.#rows) {
      const median = (_figure, column) =>
        percentile(
          rows.map((row) => row[column]),
          50,
        );
      printRow(key.split('\n')[0], ...rows[0].map(median));
    }
    const mismatches = await findMismatches(this.pawl.env.DATABASE_URL, this.placed);
    if (mismatches.length === 0)
      console.log(
        `\nOrders, authorizations and stock match all ${this.placed.length} orders, warm-up included.`,
      );
    return [...new Set(this.errors.map(({ message }) => message)), ...mismatches];
  }
}

/** Gives a scenario a warm store. */
export const inShop = (scenario) => async (pawl, options, signal) => {
  const shop = new Shop(pawl, options, signal);
  await shop.open();
  await scenario(shop, options);
  return shop.close();
};
