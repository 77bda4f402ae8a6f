import assert from 'node:assert/strict';
import { useStore } from '../support/store.js';
import { contents, csv, importAll, priceList } from './helpers.js';

const HEADER =
  'Handle,Title,Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Compare At Price,Image Src,SEO Title';
const ROWS = [
  'cask,Oak cask,Cooperage,Barrels,true,Size,5 L,,shopify,4,80,95,https://img.example/cask.jpg,Casks',
  'cask,,,,,,10 L,,shopify,-2,120,,,',
  'cask,,,,,,,,,,,,https://img.example/hoops.jpg,',
  "bung,Bung,,,true,Title,Default Title,'00451,,7,1.5,1,,",
  'spile,Spile,,,false,Title,Default Title,00451,,0,0,,,',
  'tap,Tap,,,true,Title,Default Title,00451-2,,0,6,,,',
];

describe("importing Shopify's products", () => {
  const store = useStore();
  let job;
  before(async () => (job = await importAll(store, 'products', csv(HEADER, ...ROWS))));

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
    assert.equal((await importAll(store, 'products', csv(HEADER, ...ROWS))).created, 0);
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
