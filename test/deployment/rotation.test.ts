import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { startApi } from '../../apps/cli/api-service.js';
import { openClientEngine } from '../../apps/cli/client-engine.js';
import { rekey } from '../../apps/cli/rekey/rekey.js';
import { Keys } from '../../shared/runtime/keys.js';
import { addCard } from '../accounts/helpers.js';
import { signUp } from '../auth/helpers.js';
import { extension } from '../extensions/helpers.js';
import { accepted, afterRuns, fire, tryCreate } from '../recurring/helpers.js';
import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { Client } from '../support/client.js';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { refuses } from '../support/setup-errors.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const [OLD, NEW] = [1, 2].map(() => randomBytes(32).toString('hex'));
const vault = extension(
  'vault',
  {},
  { migrations: { table: 'create table vault ("A token" text, nested jsonb, list text[])' } },
);

// One rotation is made by these tests, in their order.
describe('rotating PAWL_SECRET', () => {
  let gateway, purchase, order, recurring, photoKey, api;
  const store = useStore(async () => {
    gateway = await startAuthorizeNet();
    const paymentMethods = [TEST_CARD, { code: 'card', gateway: 'authorize_net', config: gateway.config }];
    const file = {
      channels: [{ code: 'us', currency: 'USD', default: true, extensions: { authorize_net: {} } }],
      paymentMethods,
      products: [product('CORK', '7.50')],
      webhooks: [{ code: 'erp', url: 'http://127.0.0.1:9/unused', enabled: false }],
    };
    return {
      env: { PAWL_SECRET: OLD, PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32' },
      extensions: [vault],
      file,
    };
  });
  after(() => Promise.all([api?.stop(), gateway.stop()]));

  function setUpWith(secret, fallback = '') {
    Object.assign(store.env, { PAWL_SECRET: secret, PAWL_FALLBACK_SECRETS: fallback });
    return store.setUp();
  }
  async function start(secret, fallback) {
    const started = await startApi(await setUpWith(secret, fallback));
    const worker = await store.addWorker();
    store.workers.pop();
    return { ...started, stop: () => started.stop().then(() => worker.stop()) };
  }
  async function runRekey() {
    const engine = await openClientEngine(await setUpWith(NEW, OLD), { readOnly: false });
    return rekey(engine, 0).finally(() => engine.stop());
  }
  const repeatPurchase = ({ url }) => new Client(url).buy({ CORK: 2 }, purchase);
  const owner = () => new Client(api.url, store.owner);
  const schedule = (name) =>
    api.engine.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-${name}`);

  async function runSchedule(name) {
    await schedule(name).trigger();
    const { action } = await until(
      'it has fired',
      async () => (await schedule(name).describe()).info.recentActions[0],
    );
    await api.engine.temporal.workflow.getHandle(action.workflow.workflowId).result();
    await until(
      'the Schedule has seen the end',
      async () => (await schedule(name).describe()).info.runningActions.length === 0,
    );
  }

  before(async () => {
    api = store.api;
    purchase = { idempotencyKey: 'before', payment: { method: 'card', token: gateway.issueToken() } };
    order = await repeatPurchase(api);
    const buyer = await signUp(store, 'regular@example.com');
    const { card } = await addCard(buyer, { method: 'test', token: 'ok' });
    recurring = await accepted(
      tryCreate(buyer, {
        purchase: {
          lines: [{ sku: 'CORK', quantity: 1 }],
          shippingAddress: AUSTIN,
          payment: { method: 'test', savedCardId: card.id },
        },
        cadence: { every: 1, unit: 'MONTH', firstDate: `${new Date().getUTCFullYear() + 1}-01-31` },
      }),
    );
    const sealed = api.engine.keys.sealText('a token');
    await store.sql('insert into vault values ($1, $2, $3)', [sealed, { deep: [sealed] }, ['plain', sealed]]);
    photoKey = api.engine.keys.sealToken('photo', 1);
    await runSchedule('housekeeping');
    await schedule('nightly-rebuild').pause();
    api = undefined;
  });

  it('refuses a secret that is not the store’s', async () =>
    refuses(openClientEngine(await setUpWith(NEW)), /^PAWL_SECRET is not this store's secret/));

  it('gives one checkout for a key while processes with either secret run together', async () => {
    await store.stop();
    store.api = undefined;
    const old = await start(OLD, NEW);
    try {
      api = await start(NEW, OLD);
      for (const one of [old, api]) assert.equal((await repeatPurchase(one)).id, order.id);
      assert.equal(api.engine.keys.openToken('photo', photoKey), 1);
      // Either worker may take each of these.
      for (const { url } of [old, api])
        await new Client(url, store.owner).apply({ warehouses: [{ code: 'east' }] });
      assert.deepEqual(await runRekey(), {
        rows: 0,
        obstacles: ['a running process with another PAWL_SECRET, so nothing was changed'],
      });
    } finally {
      await old.stop();
    }
  });

  it('encrypts the tables anew, and keeps the old secret for a workflow that still runs', async () => {
    await until('Temporal lists the order', async () => {
      const query = `WorkflowId = '${order.workflowId}'`;
      return (await api.engine.temporal.workflow.count(query)).count > 0;
    });
    const { rows, obstacles } = await runRekey();
    assert.deepEqual(obstacles, [`1 running orderWorkflow, such as ${order.workflowId}`]);
    assert.ok(rows >= 3, 'the method, the webhook and the vault');

    const keys = new Keys(NEW);
    const [kept] = await store.sql('select * from vault');
    for (const sealed of [kept['A token'], kept.nested.deep[0], kept.list[1]])
      assert.equal(keys.openText(sealed), 'a token');
    const [{ secret }] = await store.sql('select secret from webhook_endpoint');
    assert.match(keys.openText(secret), /^whsec_/);
    for (const only of [OLD, NEW])
      await refuses(
        openClientEngine(await setUpWith(only)),
        /also needs another secret.*PAWL_FALLBACK_SECRETS/,
      );
  });

  it('lets the old secret go once that workflow has ended', async () => {
    assert.equal((await change(owner(), 'captureOrder', order)).paymentStatus, 'captured');
    await api.engine.temporal.workflow.getHandle(order.workflowId).result();
    assert.deepEqual(await runRekey(), { rows: 0, obstacles: [] });
    await refuses(openClientEngine(await setUpWith(OLD)), /^PAWL_SECRET is not this store's secret/);
  });

  it('then knows the old idempotency key, and uses the stored credentials', async () => {
    await api.stop();
    api = await start(NEW);
    assert.equal((await repeatPurchase(api)).id, order.id);
    assert.equal(gateway.transactions.length, 1);
    await new Client(api.url).buy({ CORK: 1 }, { payment: { method: 'card', token: gateway.issueToken() } });
    assert.equal(gateway.transactions.length, 2);
    assert.equal(api.engine.keys.openToken('photo', photoKey), undefined);
  });

  it('and its Schedules run, or stay paused', async () => {
    await Promise.all([runSchedule('housekeeping'), fire(api.engine.temporal, recurring)]);
    assert.equal((await afterRuns(owner(), recurring, 1)).runs.runs[0].status, 'PLACED');
    assert.equal((await schedule('nightly-rebuild').describe()).state.paused, true);
  });
});
