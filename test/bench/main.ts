// `npm run bench`. docs/performance.md has the method.
import { availableParallelism, cpus } from 'node:os';
import { stopRequested } from '../../apps/cli/lifetime.js';
import { buy } from './buyer.js';
import { DevProcess } from './dev-process.js';
import { measure } from './measure.js';
import { readOptions } from './options.js';
import { findMismatches, query } from './records.js';
import { randomOrder, storeFile } from './workload.js';

const WARMUP_CLIENTS = 8;

const printRow = (...cells) => console.log(cells.map((cell) => String(cell ?? '-').padStart(10)).join(''));

/** Gives what went wrong. */
async function run(pawl, { clientCounts, seconds, warmup, products }, signal) {
  const placed = [];
  async function placeOrder() {
    const order = randomOrder(products);
    await buy(pawl.env.PAWL_URL, order);
    placed.push(order);
  }

  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
  console.log(`${products} products, ${warmup} s of warm-up, ${seconds} s for each row\n`);
  await pawl.start(signal);
  await pawl.apply(storeFile(products), signal);
  const { errors } = await measure({ clients: WARMUP_CLIENTS, seconds: warmup, signal }, placeOrder);
  await query(pawl.env.DATABASE_URL, 'analyze');

  printRow('clients', 'orders', 'orders/s', 'p50 ms', 'p99 ms', 'errors');
  for (const clients of clientCounts) {
    const {
      count,
      perSecond,
      p50,
      p99,
      errors: failed,
    } = await measure({ clients, seconds, signal }, placeOrder);
    printRow(clients, count, perSecond.toFixed(1), p50?.toFixed(0), p99?.toFixed(0), failed.length);
    errors.push(...failed);
  }

  const mismatches = await findMismatches(pawl.env.DATABASE_URL, placed);
  if (mismatches.length === 0)
    console.log(`\nOrders, authorizations and stock match all ${placed.length} orders, warm-up included.`);
  return [...new Set(errors.map(({ message }) => message)), ...mismatches];
}

const interrupt = new AbortController();
void stopRequested().then(() => interrupt.abort());
const pawl = new DevProcess();
try {
  const faults = await run(pawl, readOptions(), interrupt.signal);
  if (faults.length > 0) throw new Error(faults.join('\n'));
} catch (error) {
  console.error(interrupt.signal.aborted ? 'Interrupted.' : error.message);
  process.exitCode = interrupt.signal.aborted ? 130 : 1;
} finally {
  await pawl.stop();
}
