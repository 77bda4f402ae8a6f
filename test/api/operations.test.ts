import assert from 'node:assert/strict';
import { startApi } from '../../apps/cli/api-service.js';
import { openClientEngine } from '../../apps/cli/client-engine.js';
import { DEMO_SIGN_INS } from '../../shared/auth/demo.js';
import { Nearby } from '../../shared/runtime/nearby.js';
import { faultsOf, PASSWORD, refusalOf } from '../auth/helpers.js';
import { setExtension } from '../extensions/helpers.js';
import { Client } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { query, servers } from '../support/servers.js';
import { refuses } from '../support/setup-errors.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { relayTo } from './relay.js';

describe('an API in production', () => {
  const store = useStore();
  let setup, api, owner, database, temporal;
  before(async () => {
    setup = await store.setUp();
    const url = new URL(store.env.DATABASE_URL);
    [database, temporal] = [await relayTo(url.host), await relayTo(store.env.TEMPORAL_ADDRESS)];
    url.host = database.address;
    const settings = { PAWL_MODE: 'production', DATABASE_URL: url.href, TEMPORAL_ADDRESS: temporal.address };
    Object.assign(setup.config, settings);
    api = await startApi(setup);
    owner = new Client(api.url, { token: store.owner.token });
  });
  after(() => api?.stop());

  async function get(route) {
    const response = await fetch(`${api.url}${route}`);
    return [response.status, await response.json()];
  }
  const readyAgain = () => until('the API is ready', async () => (await get('/ready/writes'))[0] === 200);

  it('has no GraphiQL, which development has', async () => {
    const page = async ({ url }) =>
      (await fetch(`${url}/graphql`, { headers: { accept: 'text/html' } })).text();
    assert.match(await page(store.api), /graphiql/i);
    assert.doesNotMatch(await page(api), /graphiql/i);
  });

  async function open(allowed = []) {
    const setup = await store.setUp();
    const config = { ...setup.config, PAWL_MODE: 'production', PAWL_ALLOW_UNSAFE: allowed };
    await (await openClientEngine({ ...setup, config })).stop();
  }

  it("lets nobody take a password of the demo store's, and does not start while a demo user has one", async () => {
    const demo = DEMO_SIGN_INS.at(-1);
    assert.deepEqual(await faultsOf(new Client(api.url), 'signUp', demo), ['INVALID_INPUT password']);
    assert.deepEqual(await refusalOf(owner, { customers: [demo] }), ['INVALID_INPUT customers.0.password']);
    await store.owner.apply({ customers: [demo] });
    await refuses(open(['test-extensions']), /^This is the demo store.*add demo-store to PAWL_ALLOW_UNSAFE/);
    await open(['demo-store']);
    await owner.apply({ customers: [{ ...demo, password: PASSWORD }] });
    await open();
  });

  it('does not start while the test gateway is switched on', async () => {
    assert.deepEqual(await setExtension(store.owner, 'test_gateway', true), []);
    await refuses(open(['demo-store']), /^test_gateway is only for tests.*add test-extensions/);
    await open(['test-extensions']);
    assert.deepEqual(await setExtension(owner, 'test_gateway', false), []);
    await open();
  });

  it('cannot write to the database', async () => {
    await assert.rejects(api.engine.db.execute("update role set name = 'x'"), /read-only transaction/);
  });

  it('is ready while it reaches what it needs', async () => {
    assert.deepEqual(await get('/ready/writes'), [200, { status: 'up', database: 'up', temporal: 'up' }]);
  });

  it('is alive, not ready and UNAVAILABLE while the database is away', async () => {
    database.cut();
    assert.deepEqual(await get('/health'), [200, { status: 'up' }]);
    assert.deepEqual(await get('/ready'), [503, { status: 'down', database: 'down' }]);
    assert.equal(await owner.errorCode('{ products { total } }'), 'UNAVAILABLE');
    database.mend();
    await readyAgain();
    assert.deepEqual(await owner.ask('{ products { total } }'), { total: 0 });
  });

  it('is UNAVAILABLE while the database turns connections away, also on the routes beside GraphQL', async () => {
    const { postgres } = await servers();
    const name = new URL(store.env.DATABASE_URL).pathname.slice(1);
    await query(postgres.url, `alter database ${name} allow_connections false`);
    try {
      database.cut();
      database.mend();
      await until('a new connection has been turned away', async () => {
        assert.equal(await owner.errorCode('{ products { total } }'), 'UNAVAILABLE');
        return logLines.some((line) => line.includes('not currently accepting connections'));
      });
      for (const route of ['/exports/products.csv', '/extensions/any/webhook']) {
        const [status, { errors }] = await get(route);
        assert.deepEqual([status, errors[0].extensions.code], [503, 'UNAVAILABLE'], route);
      }
    } finally {
      await query(postgres.url, `alter database ${name} allow_connections true`);
    }
    await readyAgain();
  });

  it('stays ready and serves the catalogue while Temporal is away, also from its start, and calls writes UNAVAILABLE', async () => {
    await owner.apply({ products: [product('LAMP', '9.00')] });
    temporal.cut();
    // As in pawl serve, whose worker's connection goes on trying.
    const worker = {
      withDeadline: (_deadline, call) => call(),
      workflow: { start: () => new Promise(() => undefined) },
    };
    const late = await startApi({ ...setup, nearby: Object.assign(new Nearby(), { worker }) });
    try {
      const writes = [owner, new Client(late.url, owner)].flatMap((client) => [
        client.errorCode('mutation { saveWarehouse(input: { code: "east" }) { __typename } }'),
        client.errorCode('mutation { createCart { __typename } }'),
      ]);
      assert.deepEqual(await Promise.all([get('/ready'), get('/ready/writes'), ...writes]), [
        [200, { status: 'up', database: 'up' }],
        [503, { status: 'down', database: 'up', temporal: 'down' }],
        ...Array(4).fill('UNAVAILABLE'),
      ]);
      for (const { url } of [api, late]) assert.equal(await new Client(url).available('LAMP'), 100);
      temporal.mend();
      await readyAgain();
      late.engine.nearby.worker = undefined;
      await new Client(late.url, owner).apply({ warehouses: [{ code: 'east' }] });
    } finally {
      await late.stop();
    }
  });
});
