import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { find, indexSettles, indexStatus, reindex, TestTypesense } from './helpers.js';

const FILLERS = 1100;
const lamp = (sku) => product(sku, '10.00', { name: `${sku} lamp` });

describe('keeping Typesense current', () => {
  const typesense = new TestTypesense();
  /** While set, the worker fails once a rebuild has written a page. */
  let failMidway;
  const gate = (context) => ({
    inbound: {
      async execute(input, next) {
        if (failMidway && context.info.activityType === 'advanceIndex') {
          const [{ building }] = await store.sql('select building from search_state');
          if (building?.written > 0) throw new Error('The worker died');
        }
        return next(input);
      },
    },
  });
  const store = useStore(async () => {
    await typesense.start();
    const fillers = Array.from({ length: FILLERS }, (_, index) => ({ slug: `p${index}` }));
    return {
      env: typesense.env,
      file: { products: [lamp('DESK'), lamp('FLOOR'), ...fillers] },
      workerOptions: { interceptors: { activity: [gate] } },
    };
  });
  before(() => indexSettles(store));
  after(() => typesense.remove());

  const lamps = async () => {
    const { servedBy, slugs } = await find(store.guest, 'search: "lamp", sort: OLDEST');
    return `${servedBy}: ${slugs.join(' ')}`;
  };
  const servesAgain = async (expected) => {
    await until('Typesense serves again', async () => (await lamps()).startsWith('typesense'));
    assert.equal(await lamps(), `typesense: ${expected}`);
  };
  const collections = async () => (await typesense.request('GET', '/collections')).map(({ name }) => name);
  const aliased = async () => (await typesense.request('GET', '/aliases/pawl_products')).collection_name;

  it('pages past what Typesense gives at once', async () => {
    const { slugs, servedBy } = await find(store.guest, 'limit: 600, offset: 242');
    assert.deepEqual(
      [servedBy, slugs],
      ['typesense', Array.from({ length: 600 }, (_, index) => `p${240 + index}`)],
    );
  });

  it('rebuilds behind the alias, with progress, and resumes with what was saved meanwhile', async () => {
    const old = await aliased();
    failMidway = true;
    await reindex(store);
    await until('a page is written', async () => (await indexStatus(store)).done > 0);
    const { done, total } = await indexStatus(store);
    assert.deepEqual(
      [done, total, await aliased(), await lamps()],
      [1000, FILLERS + 2, old, 'typesense: desk floor'],
    );
    const building = (await collections()).filter((name) => name !== old);

    const saving = store.owner.apply({ products: [{ slug: 'desk', enabled: false }, lamp('WALL')] });
    await until('PostgreSQL answers in its place', async () => (await lamps()) === 'postgres: floor wall');
    failMidway = false;
    await saving;
    await indexSettles(store);
    // A search that overlapped the save may have made the API rest from Typesense for a moment.
    await servesAgain('floor wall');
    assert.deepEqual([[await aliased()], await collections()], [building, building]);
  });

  it('builds anew each night', async () => {
    const old = await aliased();
    await store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-nightly-rebuild`).trigger();
    await until('the alias has moved', async () => (await aliased()) !== old);
    await servesAgain('floor wall');
  });

  it('never shows what a stale document wrongly offers', async () => {
    const rows = await store.sql("select id from product where slug in ('desk', 'floor') order by slug");
    const [desk, floor] = rows.map(({ id }) => `/collections/pawl_products/documents/${id}`);
    await typesense.request('PATCH', desk, { tags: (await typesense.request('GET', floor)).tags });
    assert.equal(await lamps(), 'postgres: floor wall');
  });

  it('notices that the index is lost, and builds it again', async () => {
    await typesense.request('DELETE', `/collections/${await aliased()}`);
    assert.equal(await lamps(), 'postgres: floor wall');
    await store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-search-upkeep`).trigger();
    await servesAgain('floor wall');
  });

  it('searches, saves and sells while Typesense hangs or is down, and catches up afterwards', async () => {
    process.kill(typesense.server.pid, 'SIGSTOP');
    assert.equal(await lamps(), 'postgres: floor wall');
    await store.owner.apply({ products: [lamp('ARC')] });
    await typesense.kill();
    await store.owner.apply({ products: [{ slug: 'wall', enabled: false }] });
    assert.equal(await lamps(), 'postgres: floor arc');
    await store.guest.buy({ ARC: 1 });
    const { current, failing } = await indexStatus(store);
    assert.deepEqual({ current, failing }, { current: false, failing: true });

    await typesense.start();
    await servesAgain('floor arc');
    assert.equal((await indexStatus(store)).failing, false);
  });
});
