import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { saveOwner } from '../../apps/cli/owner.js';
import { DEMO_OWNER } from '../../shared/auth/demo.js';
import { addCard } from '../accounts/helpers.js';
import { ON_TERMS } from '../b2b/helpers.js';
import { BUYER, GROUND } from '../releases/trading.js';
import { useReceiver } from '../support/receiver.js';
import { useStore } from '../support/store.js';
import { OPTIONS } from '../webhooks/helpers.js';
import { examples } from './manual.js';

const CORKSCREWS = { 'CORK-WAITER': 20 };
const WITHOUT_VENDOR = ['exciseiq', 'package_protection', 'tobacco_license'];

/** The settings of each outside service in a store file. */
const vendorsIn = ({ channels = [], shippingProviders = [] }) =>
  [
    ...channels.flatMap(({ extensions = {} }) => Object.entries(extensions)),
    ...shippingProviders.map(({ carrierCode, config }) => [carrierCode, config]),
  ].flatMap(([name, config]) => (WITHOUT_VENDOR.includes(name) || config === true ? [] : [config]));

// The tests build on each other, in their order.
describe("the manual's examples, in the demo store", () => {
  const receiver = useReceiver();
  const store = useStore({ env: OPTIONS.env, file: parse(readFileSync('apps/cli/demo/store.yaml', 'utf8')) });
  // The one with `groups` is Prometheus's.
  const files = examples('yaml')
    .map(({ file, code }) => ({ file, content: parse(code) }))
    .filter(({ content }) => !content.groups);

  async function applyAll(chosen) {
    assert.ok(chosen.length > 0);
    const refused = [];
    for (const { file, content } of chosen) {
      for (const config of vendorsIn(content))
        config[config.server_url ? 'server_url' : 'base_url'] = receiver.url;
      refused.push(
        ...(await store.owner.tryApply(content)).problems.map((problem) => ({ file, ...problem })),
      );
    }
    assert.deepEqual(refused, []);
  }

  it('run as queries and mutations', async () => {
    const { guest } = store;
    await saveOwner(store.api.engine, DEMO_OWNER.email, DEMO_OWNER.password);
    const [staff, buyer] = await Promise.all(
      [DEMO_OWNER, BUYER].map((user) => guest.signIn(user.email, user.password)),
    );
    await applyAll(files.filter(({ file }) => /accounts|commissions/.test(file)));
    const orderId = async (client, input) => (await client.buy(CORKSCREWS, { ...GROUND, ...input })).id;
    const challenge = {
      lines: [{ sku: 'CORK-WAITER', quantity: 1 }],
      payment: { method: 'test', token: 'challenge' },
    };
    const variablesOf = {
      'docs/b2b.md': { id: await orderId(buyer, ON_TERMS) },
      'docs/fraud.md': { order: await orderId(guest) },
      'docs/orders.md': { id: await orderId(guest) },
      'docs/payments.md': { checkout: (await staff.checkout({ ...GROUND, ...challenge })).id },
      'docs/recurring-orders.md': { card: (await addCard(buyer, { method: 'test', token: 'ok' })).card.id },
    };

    const faults = [];
    // The admin's is a pattern for a list of "things", and the carriers' buys a label at a vendor.
    for (const { file, code } of examples('graphql').filter(({ file }) => !/admin|carriers/.test(file))) {
      const operation = code
        .replace('https://erp.example.com', receiver.url)
        .replace('2028-01-31', `${new Date().getFullYear() + 1}-01-31`);
      const caller = /recurring|notifications/.test(file) ? buyer : staff;
      const { data, errors = [] } = await caller.send(operation, variablesOf[file]);
      const problems = Object.values(data ?? {}).flatMap((result) => result?.problems ?? []);
      faults.push(...[...errors, ...problems].map(({ code, message }) => `${file}: ${message ?? code}`));
    }
    assert.deepEqual(faults, []);
  });

  it('apply as store files', () => applyAll(files));
});
