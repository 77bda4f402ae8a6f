// `npm run demo:age [store_wide]`: age checks by a simulated AgeChecker.Net in a running `pawl dev`, until Ctrl-C.
import { readEnvFile } from '../../apps/cli/env-file.js';
import { stopRequested } from '../../apps/cli/lifetime.js';
import { AgeChecker } from '../simulators/agechecker.js';
import { Client } from '../support/client.js';

const { PAWL_URL, PAWL_TOKEN, PAWL_STOREFRONT_URL } = readEnvFile('.pawl/env');
if (!PAWL_URL) throw new Error('Run "npm start" in this folder first.');

const owner = new Client(PAWL_URL, { token: PAWL_TOKEN });
const { code } = await owner.ask('{ channel { code } }');
const set = (agechecker) => owner.apply({ channels: [{ code, extensions: { agechecker } }] });
const vendor = await new AgeChecker().start();
const stop = stopRequested();

await set({ ...vendor.config, trigger: process.argv[2] ?? 'checkout' });
console.log(`Ages are checked at ${PAWL_STOREFRONT_URL} until Ctrl-C.
John Doe passes, Jane Doe must show an ID, and Frank Doe's ID is refused.`);
await stop;
await set(false);
await vendor.stop();
