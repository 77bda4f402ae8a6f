// `npm run bench`. docs/performance.md has the method.
import { availableParallelism, cpus } from 'node:os';
import { stopRequested } from '../../apps/cli/lifetime.js';
import { catalogueScenario } from './catalogue-scenario.js';
import { checkoutScenario, taxRatesScenario } from './checkout-scenarios.js';
import { DevProcess } from './dev-process.js';
import { importScenario } from './import-scenario.js';
import { largeStoreScenario } from './large-store-scenario.js';
import { readOptions } from './options.js';

const SCENARIOS = {
  checkout: checkoutScenario,
  'large-store': largeStoreScenario,
  'tax-rates': taxRatesScenario,
  import: importScenario,
  catalogue: catalogueScenario,
};

/** Each scenario has a store of its own. */
async function run(name, options, signal) {
  console.log(`\n== ${name}`);
  const pawl = new DevProcess();
  try {
    await pawl.start(signal);
    const faults = await SCENARIOS[name](pawl, options, signal);
    if (faults.length > 0) throw new Error(faults.join('\n'));
  } finally {
    await pawl.stop();
  }
}

const interrupt = new AbortController();
void stopRequested().then(() => interrupt.abort());
try {
  const options = readOptions(Object.keys(SCENARIOS));
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
  for (const name of options.scenarios) await run(name, options, interrupt.signal);
} catch (error) {
  console.error(interrupt.signal.aborted ? 'Interrupted.' : error.message);
  process.exitCode = interrupt.signal.aborted ? 130 : 1;
}
