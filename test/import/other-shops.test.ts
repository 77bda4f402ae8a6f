import assert from 'node:assert/strict';
import { useStore } from '../support/store.js';
import { contents, csv, empty, importAll, priceList, tryImport } from './helpers.js';

const WOOCOMMERCE = csv(
  'ID,Type,SKU,Name,Published,Visibility in catalog,In stock?,Stock,Weight (lbs),Sale price,Regular price,Date sale price ends,Categories,Parent,Attribute 1 name,Attribute 1 value(s)',
  '9,variation,APRON-S,Apron - S,1,visible,1,,,,20,,,id:1,Size,S',
  '1.0,variable,APRON,Apron,1,visible,1,,.5,,,,"Wear > Cellar, Gifts",,Size,"S, L"',
  '2,"simple, virtual",TOUR,Tour,1,hidden,1,,,,30,,,,,',
  '3,external,BOOK,Book,1,visible,1,,,,9,,,,,',
  '4,simple,HAT,Hat,1,visible,0,,,,12,,,,,',
  '5,variation,APRON-L,Apron - L,1,visible,1,3,1,18,22,2030-01-31,,APRON,Size,L',
);

const SHOPIFY = csv(
  'Handle,Title,Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Compare At Price,Image Src,SEO Title',
  'cask,Oak cask,Cooperage,Barrels,true,Size,5 L,,shopify,4,80,95,https://img.example/cask.jpg,Casks',
  'cask,,,,,,10 L,,shopify,-2,120,,,',
  'cask,,,,,,,,,,,,https://img.example/hoops.jpg,',
  "bung,Bung,,,true,Title,Default Title,'00451,,7,1.5,1,,",
  'spile,Spile,,,false,Title,Default Title,00451,,0,0,,,',
  'tap,Tap,,,true,Title,Default Title,00451-2,,0,6,,,',
);

describe("importing other shops' products", () => {
  const store = useStore();

  describe('from WooCommerce and Vendure', () => {
    beforeEach(() => empty(store));

    it('joins variations to their product, wherever they stand', async () => {
      const { warnings } = await importAll(store, 'products', WOOCOMMERCE);
      assert.deepEqual(await priceList(store), [
        'apron APRON-S 20.00',
        'apron APRON-L 22.00 18.00',
        'tour TOUR 30.00',
        'hat HAT 12.00',
      ]);
      assert.match(warnings.join(), /^5: It is left out: .*"external"/);
      const [small, large, tour, hat] = (await contents(store)).products;
      assert.deepEqual(small.product.categories, ['wear', 'cellar', 'gifts']);
      assert.deepEqual([small.variant.weight_grams, large.variant.weight_grams], [227, 454]);
      assert.deepEqual([small.stock, large.stock, hat.stock], [null, { main: 3 }, { main: 0 }]);
      assert.deepEqual(new Date(large.variant.sale_ends_at), new Date('2030-02-01T00:00:00Z'));
      assert.equal(tour.variant.requires_shipping, false);
    });

    it('keeps a hidden product out of lists and search, and sells it', async () => {
      await importAll(store, 'products', WOOCOMMERCE);
      const slugs = async (args) =>
        (await store.owner.ask(`{ products(${args}) { products { slug } } }`)).products.map(
          ({ slug }) => slug,
        );
      assert.deepEqual(await slugs('limit: 9'), ['apron', 'hat']);
      assert.deepEqual(await slugs('search: "tour"'), []);
      assert.deepEqual(await slugs('search: "tour", includeDisabled: true'), ['tour']);
      assert.deepEqual(await store.guest.ask('{ product(slug: "tour") { name } }'), { name: 'Tour' });
      assert.equal((await store.guest.buy({ TOUR: 1 })).grandTotal.amount, '30.00');
    });

    it('updates the product that already holds a SKU, whatever its slug', async () => {
      await store.owner.apply({ products: [{ slug: 'straw-hat', variants: [{ sku: 'HAT', price: '1' }] }] });
      await importAll(store, 'products', WOOCOMMERCE);
      assert.equal((await priceList(store))[0], 'straw-hat HAT 12.00');
    });

    it('asks which way round a date is', async () => {
      const file = WOOCOMMERCE.replace('2030-01-31', '01/02/2030');
      assert.match((await tryImport(store, 'products', file)).refusals.join(), /^7: .*--date-order/);
      await importAll(store, 'products', file, { dateOrder: 'mdy' });
      assert.deepEqual(await store.sql("select sale_ends_at from variant where sku = 'APRON-L'"), [
        { sale_ends_at: new Date('2030-01-03') },
      ]);
    });

    it("reads Vendure's padded cells, options and facets", async () => {
      const job = await importAll(
        store,
        'products',
        csv(
          'name ,slug ,facets                               ,optionGroups ,optionValues ,sku ,price ,stockOnHand',
          'Jug  ,jug  ,"category:Glass|brand:Kiln|hue:blue" ,"size|lid"   ,"1 L|cork"   ,J1  ,9.50  ,5',
          '     ,     ,                                     ,             ,"2 L|none"   ,J1  ,14.00 ,6',
        ),
      );
      assert.deepEqual([job.format, await priceList(store)], ['Vendure', ['jug J1 9.50', 'jug J1-2 14.00']]);
      const { product, variant, stock } = (await contents(store)).products[1];
      assert.deepEqual(
        [product.brand, product.categories, product.traits],
        ['kiln', ['glass'], { hue: 'blue' }],
      );
      assert.deepEqual([variant.traits, stock], [{ size: '2 L', lid: 'none' }, { main: 6 }]);
    });
  });

  describe('from Shopify', () => {
    let job;
    before(async () => {
      await empty(store);
      await store.sql('truncate audit_entry');
      job = await importAll(store, 'products', SHOPIFY);
    });

    it('makes missing SKUs, parts repeated ones, and reads a compare-at price as the base', async () => {
      assert.deepEqual(await priceList(store), [
        'cask cask-5-l 95.00 80.00',
        'cask cask-10-l 120.00',
        'bung 00451 1.50',
        'spile 00451-3 0.00',
        'tap 00451-2 6.00',
      ]);
      assert.deepEqual(
        [job.format, job.rows, job.rowsDone, job.products, job.variants, job.created],
        ['Shopify', 6, 6, 4, 5, 5],
      );
      assert.deepEqual(job.warnings, [
        'These columns are not carried over: SEO Title.',
        '2: It has no SKU, so it gets "cask-5-l".',
        '3: It has no SKU, so it gets "cask-10-l".',
        '3: A stock of -2 is taken as 0.',
        '6: The SKU "00451" is repeated, so it gets "00451-3".',
      ]);
    });

    it('carries options, pictures and stock over', async () => {
      const cask = await store.guest.ask(
        '{ product(slug: "cask") { images brand { name } variants { name available } } }',
      );
      assert.deepEqual(cask, {
        images: ['https://img.example/cask.jpg', 'https://img.example/hoops.jpg'],
        brand: { name: 'Cooperage' },
        variants: [
          { name: '5 L', available: 4 },
          { name: '10 L', available: 0 },
        ],
      });
      const { products } = await contents(store);
      assert.deepEqual(products[0].variant.traits, { Size: '5 L' });
      assert.deepEqual([products[2].stock, await store.guest.available('00451')], [{ main: 7 }, null]);
      assert.equal(await store.guest.ask('{ product(slug: "spile") { name } }'), null);
    });

    it('changes nothing the second time, and audits both', async () => {
      const before = await contents(store);
      assert.equal((await importAll(store, 'products', SHOPIFY)).created, 0);
      assert.deepEqual(await contents(store), before);
      const entries = await store.sql(
        "select details #>> '{result,variants}' as variants from audit_entry where action = 'importProducts'",
      );
      assert.deepEqual(entries, [{ variants: '5' }, { variants: '5' }]);
    });

    it('changes only prices from a file of SKUs and prices', async () => {
      const expected = await contents(store);
      expected.products[0].prices[0].amount = 99;
      expected.products[2].prices[0].amount = 1.75;
      const { warnings } = await importAll(store, 'products', csv('SKU,Price', 'cask-5-l,99', '00451,$1.75'));
      assert.deepEqual(await contents(store), expected);
      assert.deepEqual(warnings, ['2: "cask-5-l" also has a sale price in USD, which stays.']);
    });
  });
});
