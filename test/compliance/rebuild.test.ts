import assert from 'node:assert/strict';
import { PROBLEMS } from '../support/client.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const PRODUCTS = 2600;
const hide = (code, category_id) => ({
  code,
  conditions: [{ type: 'product_category', category_id }],
  enforce: ['hide_from_storefront'],
});

describe('rebuilding the compliance cache', () => {
  const started = [];
  /** While set, it decides what becomes of every page but the first. */
  let laterPage;
  const gate = (context) => ({
    inbound: {
      async execute(input, next) {
        started.push(context.info.activityType);
        if (context.info.activityType === 'buildPage' && input.args[0] !== '0') await laterPage?.();
        return next(input);
      },
    },
  });
  const products = Array.from({ length: PRODUCTS }, (_, index) => ({
    slug: `p${index}`,
    categories: [index % 2 ? 'odd' : 'even'],
  }));
  const store = useStore({ file: { products }, workerOptions: { interceptors: { activity: [gate] } } });
  const total = async () => (await store.guest.ask('{ products(limit: 1) { total } }')).total;
  const status = () => store.owner.ask('{ complianceCache { current done total } }');
  const count = (name) => started.filter((type) => type === name).length;
  const failLaterPages = () => (laterPage = () => Promise.reject(new Error('The worker died')));
  beforeEach(() => (started.length = 0));

  it('shows its progress, lets no reader see half of it, and goes on from its page on another worker', async () => {
    failLaterPages();
    const saving = store.owner.apply({ complianceRules: [hide('half', 'odd')] });
    await until('the first page is done', async () => (await status()).done > 0);
    assert.deepEqual(
      [await status(), await total()],
      [{ current: false, done: 2500, total: PRODUCTS }, PRODUCTS],
    );

    const [first] = store.workers.splice(0);
    const stopping = first.stop();
    laterPage = undefined;
    await store.addWorker();
    await Promise.all([saving, stopping]);
    assert.deepEqual([(await status()).current, await total(), count('beginBuild')], [true, PRODUCTS / 2, 1]);
  });

  it('merges a burst of changes into one more pass, and loses no product saved meanwhile', async () => {
    failLaterPages();
    const first = store.owner.apply({ complianceRules: [hide('half', 'even')] });
    await until('the first page is done', async () => (await status()).done > 0);
    await store.owner.apply({ products: [{ slug: 'p0', categories: ['moved'] }] });
    const burst = ['a', 'b', 'c', 'd'].map((code) =>
      store.owner.apply({ complianceRules: [hide(code, code)] }),
    );
    await until('all five wait for it', () => count('awaitEdition') === 5);

    laterPage = undefined;
    await Promise.all([first, ...burst]);
    assert.deepEqual([count('publishBuild'), await total()], [2, PRODUCTS / 2 + 1]);
  });

  it('reads no product where only what a rule enforces has changed', async () => {
    await store.owner.apply({ complianceRules: [{ code: 'half', enforce: ['hide_prices'] }] });
    assert.deepEqual([count('buildPage'), await total()], [0, PRODUCTS]);
  });

  it('mends a damaged cache, when staff ask and by its nightly Schedule', async () => {
    await store.owner.apply({ complianceRules: [{ code: 'half', enforce: ['hide_from_storefront'] }] });
    const nightly = store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-nightly-rebuild`);
    for (const trigger of [
      () => store.owner.ask(`mutation { rebuildComplianceCache { ${PROBLEMS} } }`),
      () => nightly.trigger(),
    ]) {
      await store.sql(
        "update search_entry set matches = ''; update settings_version set version = version + 1",
      );
      assert.equal(await total(), PRODUCTS);
      await trigger();
      await until(
        'the cache is mended',
        async () => (await total()) === PRODUCTS / 2 + 1 && (await status()).current,
      );
    }
  });
});
