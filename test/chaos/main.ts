// `npm run chaos`. docs/chaos.md has the method.
import { availableParallelism } from 'node:os';
import { stopRequested } from '../../apps/cli/lifetime.js';
import { lateRecoveries } from './audit.js';
import { readOptions } from './options.js';
import { runChaos } from './run.js';
import { Shop } from './shop.js';

function tally(title, names) {
  const counts = [...new Set(names)]
    .sort()
    .map((name) => `${names.filter((n) => n === name).length} ${name}`);
  console.log(`${title}: ${names.length}${names.length > 0 ? ` (${counts.join(', ')})` : ''}`);
}

function report(shop, { snapshot, stops, recoveries }) {
  const { told, checkouts, commands, ledger } = snapshot;
  tally('\nKills', shop.kills);
  console.log(`Stops at a step: ${stops}`);
  tally(
    'Checkouts sent',
    told.map(({ status }) => status?.toLowerCase() ?? 'unanswered'),
  );
  tally(
    'Checkouts accepted',
    checkouts.map(({ status }) => status),
  );
  tally(
    'Order commands',
    commands.map(({ outcome }) => outcome),
  );
  tally(
    'Of those, done',
    commands.filter(({ outcome }) => outcome === 'done').map(({ name }) => name),
  );
  tally(
    'Claims',
    snapshot.claims.map(({ status, replacement_id }) => (replacement_id ? 'replaced' : status)),
  );
  tally(
    'Gateway transactions',
    ledger.map(({ status }) => status),
  );
  console.log(`Gateway replies lost: ${shop.gateway.requests.filter(({ fault }) => fault).length}`);
  const seconds = recoveries.map(({ ms }) => ms / 1000).sort((a, b) => a - b);
  console.log(`Interrupted checkouts: ${seconds.length}`);
  if (seconds.length === 0) return;
  const [median, worst] = [seconds[seconds.length >> 1], seconds.at(-1)];
  console.log(
    `Their end after the services were back: median ${median.toFixed(1)} s, worst ${worst.toFixed(1)} s`,
  );
}

const interrupt = new AbortController();
const { signal } = interrupt;
const interrupted = stopRequested().then(() => interrupt.abort());
let shop;
try {
  const options = readOptions();
  console.log(`Seed ${options.seed}; Node ${process.versions.node}, ${availableParallelism()} cores`);
  shop = new Shop();
  const result = await Promise.race([runChaos(shop, options, { signal, log: console.log }), interrupted]);
  signal.throwIfAborted();
  report(shop, result);
  const violations = [...result.violations, ...lateRecoveries(result.recoveries, options.within)];
  if (violations.length > 0)
    throw new Error(
      `\n${violations.join('\n')}\n\n${violations.length} violations with seed ${options.seed}.`,
    );
  console.log('\nNo violations.');
} catch (error) {
  console.error(signal.aborted ? 'Interrupted.' : error.message);
  process.exitCode = signal.aborted ? 130 : 1;
}
const keepFolder = process.exitCode === 1;
if (shop && keepFolder) console.error(`The logs and data are kept in ${shop.cluster.dir}`);
await shop?.close({ keepFolder });
process.exit();
