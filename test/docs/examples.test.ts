import assert from 'node:assert/strict';
import { parse } from 'yaml';
import { saveOwner } from '../../apps/cli/owner.js';
import { DEMO_OWNER } from '../../shared/auth/demo.js';
import { addCard } from '../accounts/helpers.js';
import { ON_TERMS } from '../b2b/helpers.js';
import { launchChromium } from '../browser/chromium.js';
import { BUYER } from '../releases/trading.js';
import { useSimulator } from '../simulators/server.js';
import { SHIPPO, shippoSimulator } from '../simulators/shippo.js';
import { useCleanup } from '../support/cleanup.js';
import { useReceiver } from '../support/receiver.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { OPTIONS } from '../webhooks/helpers.js';
import { buyCorkscrews, switchExtensions } from './demo-store.js';
import { acmeSimulator, EXTENSION_CHECKS, orderWithExtensions } from './extension-checks.js';
import { examples, SCRIPTS } from './manual.js';
import { useProject } from './project.js';
import { SCRIPT_CHECKS } from './script-checks.js';

const WITHOUT_VENDOR = ['deposit', 'exciseiq', 'package_protection'];

const NOT_RUN_HERE = [
  // Each needs a build of its web app.
  'docs/admin-development.md +page.ts',
  'docs/storefront.md +page.server.ts',
  // The tests of the installed package run it, and type-check the extensions.
  'docs/testing.md test/deposit.test.js',
];

/** The settings of each outside service in a store file. */
const vendorsIn = ({ channels = [], shippingProviders = [], paymentMethods = [] }) =>
  [
    ...channels.flatMap(({ extensions = {} }) => Object.entries(extensions)),
    ...shippingProviders.map(({ carrierCode, config }) => [carrierCode, config]),
    ...paymentMethods
      .filter(({ gateway }) => gateway !== 'offline')
      .map(({ gateway, config = true }) => [gateway, config]),
  ].flatMap(([name, config]) => (WITHOUT_VENDOR.includes(name) || config === true ? [] : [config]));

const extensionOf = ({ name }) => name?.match(/^extensions\/(\w+)\//)?.[1];

// The tests build on each other, in their order.
describe("the manual's examples, in the demo store", () => {
  const receiver = useReceiver();
  const shippo = useSimulator(shippoSimulator());
  const acme = acmeSimulator();
  const project = useProject();
  const store = useStore(async () => ({
    env: OPTIONS.env,
    file: 'apps/cli/demo/store.yaml',
    extensions: await project.extensions(),
  }));
  const { defer } = useCleanup();
  // The one with `groups` is Prometheus's.
  const files = examples('yaml')
    .map(({ file, code }) => ({ file, content: parse(code) }))
    .filter(({ content }) => !content.groups);
  const isNeededFirst = ({ file }) => /carriers|commissions|extensions/.test(file);
  let staff, buyer, browser;

  before(async () => {
    await acme.start();
    await saveOwner(store.api.engine, DEMO_OWNER.email, DEMO_OWNER.password);
    [staff, buyer] = await Promise.all(
      [DEMO_OWNER, BUYER].map((user) => store.guest.signIn(user.email, user.password)),
    );
  });
  after(() => Promise.all([acme.stop(), browser?.close()]));

  async function applyAll(chosen) {
    assert.ok(chosen.length > 0);
    const refused = [];
    for (const { file, content } of chosen) {
      for (const config of vendorsIn(content)) {
        config[config.server_url ? 'server_url' : 'base_url'] = receiver.url;
        if (file === 'docs/carriers.md') Object.assign(config, SHIPPO, { base_url: shippo.url });
      }
      refused.push(
        ...(await store.owner.tryApply(content)).problems.map((problem) => ({ file, ...problem })),
      );
    }
    assert.deepEqual(refused, []);
  }

  /** A page that has imported the script as `example`. */
  async function pageWith(code) {
    browser ??= await launchChromium();
    const page = await browser.newPage();
    await page.goto(`${store.api.url}/health`);
    const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
    await page.evaluate(`import('${url}').then((example) => void Object.assign(window, { example }))`);
    return page;
  }

  it('run as queries and mutations', async () => {
    const { guest } = store;
    await applyAll(files.filter(isNeededFirst));
    const orderId = async (client, input) => (await buyCorkscrews(client, 20, input)).id;
    const challenge = {
      lines: [{ sku: 'CORK-WAITER', quantity: 1 }],
      shippingMethod: 'ground',
      payment: { method: 'test', token: 'challenge' },
    };
    const variablesOf = {
      'docs/b2b.md': { id: await orderId(buyer, ON_TERMS) },
      'docs/carriers.md': { id: await orderId(guest, { shippingMethod: 'parcel:usps_priority' }) },
      'docs/fraud.md': { order: await orderId(guest) },
      'docs/orders.md': { id: await orderId(guest) },
      'docs/payments.md': { checkout: (await staff.checkout(challenge)).id },
      'docs/recurring-orders.md': { card: (await addCard(buyer, { method: 'test', token: 'ok' })).card.id },
    };

    const [faults, answers] = [[], {}];
    for (const { file, code } of examples('graphql')) {
      const operation = code
        .replace('https://erp.example.com', receiver.url)
        .replace('2028-01-31', `${new Date().getFullYear() + 1}-01-31`);
      const caller = /recurring|notifications/.test(file) ? buyer : staff;
      const { data, errors = [] } = await caller.send(operation, variablesOf[file]);
      Object.assign(answers, data);
      const problems = Object.values(data ?? {}).flatMap((result) => result?.problems ?? []);
      faults.push(...[...errors, ...problems].map(({ code, message }) => `${file}: ${message ?? code}`));
    }
    // Its endpoint would get every later order.
    await store.owner.apply({ webhooks: [{ code: 'erp', enabled: false }] });
    assert.deepEqual(faults, []);
    assert.equal(answers.products.total, 1);
    assert.notDeepEqual(answers.taxReport, []);
    await until('the label is bought', () => shippo.transactions.length === 1);
  });

  it('have a check for each script', () => {
    const unchecked = SCRIPTS.filter(
      (script) => !EXTENSION_CHECKS[extensionOf(script)] && !SCRIPT_CHECKS[script.name],
    );
    assert.deepEqual(
      unchecked.map(({ file, name }) => `${file} ${name}`),
      NOT_RUN_HERE,
    );
  });

  let order;
  for (const [name, check] of Object.entries(EXTENSION_CHECKS)) {
    it(`work as the extension ${name}`, async () => {
      order ??= await orderWithExtensions({ store, buyer, acme });
      await check({ store, acme, order });
    });
  }

  for (const [name, check] of Object.entries(SCRIPT_CHECKS)) {
    it(`work as ${name}`, () => {
      const { code } = SCRIPTS.find((script) => script.name === name);
      return check({ store, project, defer, inBrowser: () => pageWith(code) });
    });
  }

  it('apply as store files', async () => {
    // They switch on a scorer and an age check of their own.
    await switchExtensions(store, { reviewer: false, agechecker: false });
    await applyAll(files.filter((file) => !isNeededFirst(file)));
  });
});
