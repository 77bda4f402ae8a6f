import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { useStore } from '../support/store.js';
import { contents, empty, exported, importAll } from './helpers.js';

const FILE = {
  channels: [{ code: 'us' }, { code: 'kw', currency: 'KWD' }],
  warehouses: [{ code: 'east' }],
  categories: [{ slug: 'casks', name: 'Barrels and casks' }],
  taxRates: [
    {
      name: '+Levy',
      country: 'US',
      state: 'MA',
      postalCode: '01002',
      percent: '6.125',
      compound: true,
      priority: 2,
    },
    { name: 'VAT', country: 'GB', percent: '20', standardOnly: true, taxesShipping: false },
  ],
  products: [
    {
      slug: 'cask',
      name: '=SUM(A1:A9)',
      description: '-"Toasted", twice;=1+1\nand rested',
      listed: false,
      channels: ['kw'],
      brand: '@Cooper',
      categories: ['casks', 'Oak | ash'],
      traits: { 'ratio:%3A': 'a:b|c\\', abv: '40' },
      images: ['https://img.example/a,b.jpg'],
      taxCategory: 'Wood',
      variants: [
        {
          sku: '007',
          name: "'=quoted",
          prices: { USD: '1200', KWD: '4.125' },
          salePrice: '999.99',
          saleEndsAt: '2030-01-31T09:00:00Z',
          tiers: [{ minQuantity: 6, price: '4.001', currency: 'KWD' }],
          stock: { main: 3, east: 0 },
          weightGrams: 9000,
          lengthMm: 400,
        },
        {
          sku: "'08",
          enabled: false,
          traits: { Size: 'L' },
          stock: 2,
          trackStock: false,
          requiresShipping: false,
        },
      ],
    },
    { slug: 'planned', enabled: false },
  ],
};

describe("Pawl's own export", () => {
  const store = useStore({ file: FILE });

  it('holds no cell that a spreadsheet would run', async () => {
    const cells = [
      ...parse(await exported(store, 'products')),
      ...parse(await exported(store, 'tax-rates')),
    ].flat();
    assert.deepEqual(
      cells.filter((cell) => /^[=+\-@]/.test(cell)),
      [],
    );
    for (const cell of ["'=SUM(A1:A9)", "'+Levy", '007', '01002']) assert.ok(cells.includes(cell), cell);
  });

  it('changes nothing where it came from, and rebuilds an emptied store', async () => {
    const original = await contents(store);
    const files = {
      products: await exported(store, 'products'),
      'tax-rates': await exported(store, 'tax-rates'),
    };
    for (const prepare of [() => undefined, empty]) {
      await prepare(store);
      for (const [kind, file] of Object.entries(files))
        assert.deepEqual((await importAll(store, kind, file)).warnings, []);
      assert.deepEqual(await contents(store), original);
    }
  });
});
