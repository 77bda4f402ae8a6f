import assert from 'node:assert/strict';
import { PASSWORD } from '../auth/helpers.js';
import { csv, tryImport } from '../import/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { logLines } from '../support/logs.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { CATALOG, ODD_TRAIT } from './catalog.js';
import { find, indexSettles, reindex, TestTypesense } from './helpers.js';

const FACETS = `categories { name count } collections { name count } brands { name count }
  traits { key value count } prices { min { amount } max { amount } count }`;

async function facets(client, args) {
  const { traits, prices, ...terms } = (await client.ask(`{ products(${args}) { facets { ${FACETS} } } }`))
    .facets;
  return {
    terms: Object.values(terms)
      .flat()
      .map(({ name, count }) => `${name} ${count}`),
    traits: traits.map(({ key, value, count }) => `${key}=${value} ${count}`),
    prices: prices.map(({ min, max, count }) => `${min.amount}-${max?.amount ?? ''} ${count}`),
  };
}

const suggest = (client, search) => client.ask(`{ searchSuggestions(search: "${search}") }`);

for (const engine of ['postgres', 'typesense']) {
  describe(`search on ${engine}`, () => {
    const typesense = new TestTypesense();
    const store = useStore(async () => {
      if (engine === 'typesense') await typesense.start();
      return { file: CATALOG, env: typesense.env };
    });
    let bar, kiosk;
    before(async () => {
      [bar, kiosk] = await Promise.all(
        ['bar', 'kiosk'].map((code) => store.guest.signIn(`buyer@${code}.example`, PASSWORD)),
      );
    });
    // Facets and suggestions do not say who served them.
    afterEach(() =>
      assert.deepEqual(
        logLines.filter((line) => line.includes('fell back')),
        [],
      ),
    );
    after(() => typesense.remove());

    async function slugs(args, client = store.guest) {
      const found = await find(client, args);
      // A search that finds nothing ends with a look inside words, which is always PostgreSQL's.
      if (found.total > 0) assert.equal(found.servedBy, engine);
      if (!/limit|offset/.test(args)) assert.equal(found.total, found.slugs.length);
      return found.slugs;
    }

    it('finds a guest three of five lamps and a trade buyer four, before and after a rebuild', async () => {
      async function check() {
        assert.deepEqual(await slugs('search: "lamp", sort: NAME'), ['arc', 'desk', 'floor']);
        assert.deepEqual(await facets(store.guest, 'search: "lamp"'), {
          terms: ['Lighting 3', 'Gifts 1', 'Lumen 2', 'Bright & Co 1'],
          traits: ['finish=Brass 2', 'finish=Steel 1'],
          prices: ['0.00-9.99 1', '25.00-49.99 1', '100.00-249.99 1'],
        });
        assert.deepEqual((await suggest(store.guest, 'lam')).sort(), ['Arc lamp', 'Desk lamp', 'Floor lamp']);
        assert.deepEqual(await suggest(store.guest, 'ultrav'), []);
        assert.deepEqual(await slugs('search: "lamp", sort: NAME', bar), ['arc', 'desk', 'floor', 'uv']);
        assert.ok((await facets(bar, 'search: "lamp"')).terms.includes('Restricted 1'));
        assert.deepEqual(await suggest(bar, 'ultrav'), ['Ultraviolet lamp']);
      }
      await check();
      await reindex(store);
      await indexSettles(store);
      await check();
      await store.owner.ask(`mutation { rebuildComplianceCache { ${PROBLEMS} } }`);
      await until(
        'the cache is built',
        async () => (await store.owner.ask('{ complianceCache { current } }')).current,
      );
      await indexSettles(store);
      await check();
    });

    for (const [args, expected] of [
      ['search: "LA flo"', ['floor']],
      ['search: "creme"', ['decanter']],
      ['search: "ПРОБ"', ['dec-100']],
      ['search: "decanter"', ['decanter', 'opener']],
      ['search: "bright lamp"', ['arc']],
      ['search: "lamp stopper"', []],
      ['search: "camp"', ['stove']],
      ['search: "lamp", category: "outdoors"', []],
      ['search: "lmap", sort: OLDEST', ['desk', 'floor', 'arc']],
      ['search: "damp", sort: OLDEST', ['desk', 'floor', 'arc', 'stove']],
      ['search: "flo lanp"', ['floor']],
      ['search: "stoppper"', ['dec-100']],
      ['search: "ultraviolat"', []],
      ['search: "dec-100"', ['dec-100', 'decanter']],
      ['search: "DEC-2000"', ['decanter']],
      ['search: "DEC-3000"', []],
      ['search: "sake"', []],
      ['search: "spare"', []],
      ['search: "snuff"', []],
      ['category: "counter"', ['snuff']],
      ['category: "restricted"', []],
      ['brand: "Bright & Co"', ['arc']],
      ['collection: "gifts", search: "lamp"', ['desk']],
      ['traits: [{ key: "finish", values: ["Brass", "Black"] }]', ['desk', 'arc']],
      [`traits: [{ key: "note", values: [${JSON.stringify(ODD_TRAIT)}] }]`, ['stove']],
      ['category: "x] || tags:!=[y"', []],
      [`search: "lamp' | !:* & (desk"`, ['desk']],
      ['category: "lighting", minPrice: "9.991", maxPrice: "120"', ['desk', 'floor']],
      ['search: "dec", maxPrice: "39.99"', ['opener', 'dec-100']],
      ['category: "lighting", sort: NEWEST', ['arc', 'floor', 'desk']],
      ['category: "lighting", sort: PRICE_DESC', ['floor', 'desk', 'arc']],
      ['limit: 2, offset: 1', ['floor', 'arc']],
      ['limit: 1000, offset: 12', ['snuff', 'still']],
      ['limit: 5, offset: 600', []],
    ]) {
      it(`answers ${args}`, async () => assert.deepEqual(await slugs(args), expected));
    }

    it('looks inside words where nothing else is found', async () => {
      assert.deepEqual((await find(store.guest, 'search: "pper"')).slugs, ['dec-100', 'still']);
      assert.deepEqual((await find(store.guest, 'search: "c-20"')).slugs, ['decanter']);
      assert.deepEqual((await find(store.guest, 'search: "violet"')).slugs, []);
    });

    it('gives a trait back as it was written, unless it is prose', async () => {
      assert.deepEqual((await facets(store.guest, 'search: "stove"')).traits, [`note=${ODD_TRAIT} 1`]);
    });

    it('gives no hidden price away by a sort, a filter or a facet', async () => {
      const casks = ['mid', 'low', 'high'];
      assert.deepEqual(await slugs('search: "oak", sort: PRICE_ASC'), ['bung', 'rack', ...casks]);
      assert.deepEqual(await slugs('category: "cellar", sort: PRICE_DESC'), ['rack', 'bung', ...casks]);
      assert.deepEqual(await slugs('search: "oak", sort: PRICE_ASC, limit: 2, offset: 1'), ['rack', 'mid']);
      assert.deepEqual(await slugs('search: "oak", sort: PRICE_ASC, limit: 2, offset: 3'), ['low', 'high']);
      for (const bound of ['minPrice: "0"', 'maxPrice: "10000"'])
        assert.deepEqual(await slugs(`search: "oak", sort: PRICE_ASC, ${bound}`), ['bung', 'rack']);
      assert.deepEqual((await facets(store.guest, 'search: "oak"')).prices, ['0.00-9.99 1', '50.00-99.99 1']);

      assert.deepEqual(await slugs('search: "oak", sort: PRICE_ASC', bar), [
        'low',
        'bung',
        'rack',
        'mid',
        'high',
      ]);
      assert.equal((await facets(bar, 'search: "oak"')).prices.at(-1), '1000.00- 1');
    });

    it("follows the caller's place, channel and catalogue", async () => {
      assert.deepEqual(await slugs('search: "copper"'), ['still']);
      assert.deepEqual(await slugs('search: "copper"', store.guest.at('US-UT')), []);
      assert.deepEqual(await slugs('search: "copper"', store.guest.at('US-PA')), ['still']);
      assert.equal((await slugs('sort: NAME', store.guest.at('US-UT'))).length, 13);
      const japan = store.guest.in('jp');
      assert.deepEqual(await slugs('search: "sake"', japan), ['sake']);
      assert.deepEqual(await slugs('sort: PRICE_ASC, limit: 2', japan), ['decanter', 'desk']);
      assert.deepEqual((await facets(japan, 'limit: 1')).prices, ['5000-9999 1']);
      assert.deepEqual(await slugs('sort: OLDEST', kiosk), ['floor', 'arc', 'stove']);
      assert.deepEqual((await facets(kiosk, 'search: "lamp"')).terms, [
        'Lighting 2',
        'Bright & Co 1',
        'Lumen 1',
      ]);
      assert.deepEqual(await slugs('search: "ultraviolet", respectCompliance: false', store.owner), ['uv']);
    });

    it('refuses arguments that it cannot use', async () => {
      for (const field of [
        'products(minPrice: "cheap") { total }',
        'products(maxPrice: "-1") { total }',
        'products(traits: [{ key: "finish", values: [] }]) { total }',
        `products(search: "${'a'.repeat(501)}") { total }`,
        'searchSuggestions(search: "a", limit: 0)',
      ])
        assert.equal(await store.guest.errorCode(`{ ${field} }`), 'BAD_REQUEST', field);
    });

    it('has a change to a product or a rule as soon as the save answers', async () => {
      await store.owner.apply({
        products: [
          { slug: 'desk', enabled: false },
          { slug: 'floor', categories: ['Restricted'] },
          product('WALL', '15.00', { name: 'Wall lamp' }),
        ],
      });
      assert.deepEqual(await slugs('search: "lamp", sort: NAME'), ['arc', 'wall']);
      await store.owner.apply({ complianceRules: [{ code: 'trade-only', enabled: false }] });
      assert.deepEqual(await slugs('search: "lamp", sort: NAME'), ['arc', 'floor', 'uv', 'wall']);
    });

    it('has what was imported as soon as the import is done', async () => {
      await tryImport(store, 'products', csv('SKU,Price', 'RACK,77.77'));
      assert.deepEqual(await slugs('minPrice: "77.77", maxPrice: "77.77"'), ['rack']);
    });

    it('follows a sale that ends by the clock', async () => {
      const saleEndsAt = new Date(Date.now() + 3_600_000);
      await store.owner.apply({
        products: [product('SALE', '20.00', { variant: { salePrice: '0.50', saleEndsAt } })],
      });
      assert.deepEqual(await slugs('maxPrice: "0.50"'), ['sale']);
      await store.sql(`update variant set sale_ends_at = sale_ends_at - interval '1 hour';
        update search_entry set reprice_at = reprice_at - interval '1 hour'`);
      await store.temporal.schedule.getHandle(`${store.env.TEMPORAL_TASK_QUEUE}-search-upkeep`).trigger();
      await until(
        'it is priced again',
        async () => (await store.sql('select from search_entry where reprice_at is not null')).length === 0,
      );
      await indexSettles(store);
      assert.deepEqual(await slugs('minPrice: "20", maxPrice: "20"'), ['sale']);
    });
  });
}
