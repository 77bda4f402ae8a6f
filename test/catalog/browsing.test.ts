import assert from 'node:assert/strict';
import { faultsOf } from '../auth/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

describe('browsing the catalog', () => {
  const store = useStore({
    file: {
      channels: [
        { code: 'us', default: true },
        { code: 'jp', currency: 'JPY' },
      ],
      warehouses: [{ code: 'east' }],
      products: [
        {
          slug: 'decanter',
          name: 'Decanter',
          brand: 'House Glass',
          categories: ['Glassware', 'Bar tools'],
          variants: [
            { sku: 'DEC-S', prices: { USD: '40', JPY: '6000' }, stock: { main: 3, east: 4 } },
            { sku: 'DEC-L', price: '60.5' },
            { sku: 'DEC-RETIRED', price: '1', enabled: false },
          ],
        },
        product('FUNNEL', '7.50', {
          name: "100% steel, isn't it?",
          categories: ['Bar tools'],
          collections: ['Gifts'],
        }),
        product('HIDDEN', '1.00', { enabled: false, categories: ['Bar tools'] }),
        product('SAKE-CUP', '9.00', { channels: ['jp'] }),
        product('APRON', '20.00'),
      ],
    },
  });

  async function slugs(args, client = store.guest) {
    const { products } = await client.ask(`{ products(${args}) { products { slug } } }`);
    return products.map(({ slug }) => slug);
  }
  const variants = async (client) =>
    (
      await client.ask(
        '{ product(slug: "decanter") { variants { sku price { amount currency } available } } }',
      )
    ).variants;

  it("pages through the channel's products, oldest first", async () => {
    assert.deepEqual(await slugs('limit: 2'), ['decanter', 'funnel']);
    assert.deepEqual(await slugs('limit: 2, offset: 2'), ['apron']);
    for (const offset of [0, 1, 50])
      assert.deepEqual(await store.guest.ask(`{ products(limit: 1, offset: ${offset}) { total } }`), {
        total: 3,
      });
  });

  for (const [args, expected] of [
    ['category: "bar-tools"', ['decanter', 'funnel']],
    ['category: "Bar tools", brand: "house-glass"', ['decanter']],
    ['collection: "gifts"', ['funnel']],
    ['category: "nope"', []],
    ['search: " CANT "', ['decanter']],
    ['search: "dec-l"', ['decanter']],
    ['search: "dec-l", collection: "gifts"', []],
    ['search: "%"', ['funnel']],
    ['search: "_"', []],
    ['search: "\\\\"', []],
    [`search: "isn't it?"`, ['funnel']],
    ['search: "HIDDEN"', []],
    ['search: "SAKE-CUP"', []],
    ['search: "RETIRED"', []],
  ]) {
    it(`filters by ${args}`, async () => assert.deepEqual(await slugs(args), expected));
  }

  it('shows what is disabled or of another channel only where that is asked for', async () => {
    const find = (client, args) => client.ask(`{ product(${args}) { slug } }`);
    for (const slug of ['hidden', 'sake-cup', 'nope', 'what?', ''])
      assert.equal(await find(store.owner, `slug: "${slug}"`), null);
    assert.deepEqual(await find(store.guest.in('jp'), 'slug: "sake-cup"'), { slug: 'sake-cup' });
    assert.deepEqual(await find(store.owner, 'slug: "hidden", includeDisabled: true'), { slug: 'hidden' });
    assert.equal((await slugs('includeDisabled: true', store.owner)).length, 5);
    assert.deepEqual(await slugs('includeDisabled: true, search: "RETIRED"', store.owner), ['decanter']);
  });

  it("prices in the channel's currency, and adds up the warehouses", async () => {
    assert.deepEqual(await variants(store.guest), [
      { sku: 'DEC-S', price: { amount: '40.00', currency: 'USD' }, available: 7 },
      { sku: 'DEC-L', price: { amount: '60.50', currency: 'USD' }, available: null },
    ]);
    assert.deepEqual(
      (await variants(store.guest.in('jp'))).map(({ price }) => price),
      [{ amount: '6000', currency: 'JPY' }, null],
    );
  });

  it('creates terms by their being named, and renames them by slug', async () => {
    await store.owner.apply({ categories: [{ slug: 'bar-tools', name: 'Barware' }] });
    await store.owner.apply({ products: [{ slug: 'funnel', categories: ['Bar tools'] }] });
    assert.deepEqual(await store.guest.ask('{ categories { slug name } }'), [
      { slug: 'bar-tools', name: 'Barware' },
      { slug: 'glassware', name: 'Glassware' },
    ]);
  });

  it('offers the attributes that enabled variants have, in their order', async () => {
    const sized = (sku, size) => ({ sku, traits: { size, finish: 'cut' } });
    await store.owner.apply({
      traits: [{ slug: 'finish', name: 'Finish' }],
      attributes: [{ key: 'size', name: 'Size', values: ['XS', 'L', 'M'] }, { key: 'colour' }],
      products: [
        {
          slug: 'decanter',
          variants: [sized('DEC-S', 'S'), sized('DEC-L', 'L'), sized('DEC-RETIRED', 'XS')],
        },
      ],
    });
    const read = () =>
      store.guest.ask(
        '{ product(slug: "decanter") { options { name values } variants { options { value } traits { name } } } }',
      );
    const { options, variants } = await read();
    assert.deepEqual(options, [{ name: 'Size', values: ['L', 'S'] }]);
    assert.deepEqual(variants[0], {
      options: [{ value: 'S' }],
      traits: [{ name: 'size' }, { name: 'Finish' }],
    });
    assert.deepEqual(await faultsOf(store.owner, 'deleteAttribute', { key: 'size' }), []);
    assert.deepEqual((await read()).options, []);
  });

  it('counts the uses of terms, and deletes only those that have none', async () => {
    const remove = async (kind, slug) =>
      faults(
        await store.owner.ask(`mutation { deleteTerm(kind: ${kind}, slug: "${slug}") { ${PROBLEMS} } }`),
      );
    await store.owner.ask(
      'mutation { saveTerm(kind: category, input: { slug: "new", name: "New" }) { __typename } }',
    );
    assert.deepEqual(await store.owner.ask('{ terms(kind: category) { slug productCount } }'), [
      { slug: 'bar-tools', productCount: 3 },
      { slug: 'glassware', productCount: 1 },
      { slug: 'new', productCount: 0 },
    ]);
    assert.deepEqual(await store.owner.ask('{ terms(kind: trait) { name productCount values } }'), [
      { name: 'Finish', productCount: 1, values: ['cut'] },
      { name: 'size', productCount: 1, values: ['L', 'S', 'XS'] },
    ]);
    assert.deepEqual(await remove('brand', 'house-glass'), ['INVALID_STATE slug']);
    assert.deepEqual(await remove('trait', 'finish'), ['INVALID_STATE slug']);
    assert.deepEqual(await remove('category', 'new'), []);
    assert.deepEqual(await remove('category', 'new'), ['NOT_FOUND slug']);
  });

  it('filters and sorts the lists for staff', async () => {
    for (const [args, expected] of [
      ['limit: 2', 'apron sake-cup'],
      ['status: disabled', 'hidden'],
      ['search: "retired DECA"', 'decanter'],
      ['search: "%"', 'funnel'],
      ['trait: "size", brand: "house-glass"', 'decanter'],
      ['channel: "us", sortBy: "name", sortDir: DESC', 'hidden decanter apron funnel'],
      ['category: "bar-tools", status: active, sortBy: "price", sortDir: DESC', 'decanter funnel'],
      ['sortBy: "available", limit: 1', 'decanter'],
    ]) {
      const { products } = await store.owner.ask(`{ catalogProducts(${args}) { products { slug } } }`);
      assert.equal(products.map(({ slug }) => slug).join(' '), expected, args);
    }
    assert.deepEqual(
      await store.owner.ask(
        '{ inventory(maxAvailable: 4, sortBy: "on_hand") { total levels { sku warehouse available } } }',
      ),
      {
        total: 2,
        levels: [
          { sku: 'DEC-S', warehouse: 'main', available: 3 },
          { sku: 'DEC-S', warehouse: 'east', available: 4 },
        ],
      },
    );
  });

  it('lists price lists and promotions by their status, and deletes a list', async () => {
    await store.owner.apply({
      customerGroups: [{ code: 'trade' }],
      priceLists: [{ code: 'trade', group: 'trade', prices: [{ sku: 'APRON', price: '15' }] }],
      promotions: [
        { code: 'active', name: 'Spring fair' },
        { code: 'scheduled', startsAt: '2999-01-01' },
        { code: 'ended', endsAt: '2001-01-01' },
        { code: 'disabled', enabled: false },
      ].map((promotion) => ({ ...promotion, percentOff: '5' })),
    });
    const promotions = async (args) =>
      (await store.owner.ask(`{ promotions(${args}) { promotions { code status } } }`)).promotions;
    for (const status of ['active', 'scheduled', 'ended', 'disabled'])
      assert.deepEqual(await promotions(`status: ${status}`), [{ code: status, status }]);
    assert.deepEqual(await promotions('search: "FAIR"'), [{ code: 'active', status: 'active' }]);

    const entries = async () =>
      (await store.owner.ask('{ priceListEntries(code: "trade") { entries { sku price basePrice } } }'))
        .entries;
    assert.deepEqual(await entries(), [{ sku: 'APRON', price: '15.00', basePrice: '20.00' }]);
    assert.deepEqual(await faultsOf(store.owner, 'deletePriceList', { code: 'trade' }), []);
    assert.deepEqual(await entries(), []);
  });

  it('loses none of several stock adjustments made at once', async () => {
    const adjust = (args) => faultsOf(store.owner, 'adjustStock', { sku: 'APRON', ...args });
    await Promise.all([adjust({ by: 5 }), adjust({ by: -30 }), adjust({ by: 2, warehouse: 'east' })]);
    assert.equal(await store.guest.available('APRON'), 77);
    assert.deepEqual(await adjust({ by: 2 ** 31 - 1 }), ['INVALID_INPUT by']);
    assert.deepEqual(await adjust({ by: -(2 ** 31) }), ['INVALID_INPUT by']);
    assert.deepEqual(await adjust({ by: 1, warehouse: 'west' }), ['NOT_FOUND warehouse']);
    assert.deepEqual(await adjust({ by: 1, sku: 'DEC-L' }), ['INVALID_STATE sku']);
  });
});
