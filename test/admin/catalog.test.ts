import assert from 'node:assert/strict';
import { z } from 'zod';
import { product } from '../support/fixtures.js';
import { withStrategies } from '../support/shopping.js';
import {
  assertAccessible,
  download,
  field,
  follow,
  navigate,
  press,
  refusalOf,
  toast,
  useAdmin,
} from './kit.js';

const SHORT_SLUG = {
  name: 'short_slug',
  parameters: z.object({ longest: z.int().min(1) }),
  matchesProduct: ({ longest }, { slug }) => slug.length <= longest,
};

const FILE = {
  channels: [
    { code: 'us', name: 'United', default: true, extensions: { custom: true } },
    { code: 'ca', name: 'Canada', currency: 'CAD' },
  ],
  customerGroups: [{ code: 'trade' }],
  attributes: [{ key: 'size', name: 'Size', values: ['S', 'L'] }],
  products: [
    product('RUM', '30.00', {
      brand: 'Brinecutter',
      categories: ['Spirits'],
      collections: ['Summer'],
      traits: { origin: 'Jamaica' },
      variant: {
        prices: { CAD: '41.00' },
        tiers: [{ minQuantity: 6, price: '28.00' }],
        traits: { size: 'S' },
      },
    }),
    product('WHISKEY', '50.00', { categories: ['Spirits'] }),
  ],
  priceLists: [{ code: 'trade', group: 'trade', prices: [{ sku: 'RUM', price: '25.00' }] }],
  promotions: [{ code: 'deal', amountOff: '5.00', skus: ['RUM'], minSubtotal: { USD: '20.00' } }],
};

describe("the admin panel's catalog", () => {
  const admin = useAdmin(withStrategies({ complianceCondition: [SHORT_SLUG] }, FILE));
  const { store } = admin;

  it('edits a product, and keeps what the form did not change', async () => {
    const page = await admin.open('/products/rum');
    await press(page, 'Edit details');
    await field(page, 'Name').fill('Navy <b>rum</b>');
    await press(page, 'Save');
    await toast(page, 'Product saved');
    assert.equal(await page.locator('h1').innerText(), 'Navy <b>rum</b>');

    await press(page.getByRole('table', { name: 'Variants' }), 'RUM');
    await field(page, 'Sale price in USD').fill('24.999');
    await page.getByLabel('Size').selectOption('L');
    await store.owner.ask('mutation { adjustStock(sku: "RUM", by: -10) { __typename } }');
    await press(page, 'Save');
    assert.match(await refusalOf(page, 'Sale price in USD'), /decimal/);
    await assertAccessible(page);
    await field(page, 'Sale price in USD').fill('29');
    await press(page, 'Save');
    await toast(page, 'Variant saved');

    await press(page.getByRole('table', { name: 'Stock' }), 'RUM');
    await field(page, 'Units').fill('5');
    await press(page, 'Adjust');
    await toast(page, 'Stock adjusted');

    const find = (client) =>
      client.ask(`{ products(search: "navy") { products { traits { value }
        variants { available options { value } price { amount } priceTiers { minQuantity } } } } }`);
    assert.deepEqual((await find(store.guest)).products, [
      {
        traits: [{ value: 'Jamaica' }],
        variants: [
          {
            available: 95,
            options: [{ value: 'L' }],
            price: { amount: '29.00' },
            priceTiers: [{ minQuantity: 6 }],
          },
        ],
      },
    ]);
    assert.equal((await find(store.guest.in('ca'))).products[0].variants[0].price.amount, '41.00');
  });

  it("builds a rule, also from an extension's condition", async () => {
    const page = await admin.open('/settings/compliance/new');
    const add = async (condition) => {
      await press(page, 'Add condition');
      await press(page, condition);
    };
    await field(page, 'Name').fill('No rum in Utah');
    await add('Product category');
    await page.getByLabel('Category', { exact: true }).selectOption('Spirits');
    await add('Short slug');
    await field(page, 'Longest').fill('3');
    await press(page, 'Count products');
    await page.getByText('It touches 1 product').waitFor();

    await add('Location state');
    await field(page, 'States').fill('Narnia');
    await page.keyboard.press('Enter');
    await page.getByLabel('Hide from storefront').check();
    await field(page, 'Product page').fill('Not sold in Utah.');
    await press(page, 'Save rule');
    assert.match(await refusalOf(page, 'States'), /"Narnia" is not a state/);
    await assertAccessible(page);
    await press(page, 'Remove Narnia');
    await field(page, 'States').fill('Utah');
    await page.keyboard.press('Enter');
    await press(page, 'Save rule');
    await toast(page, 'Rule saved');

    const listedIn = (place) => store.guest.at(place).ask('{ products { total } }');
    assert.deepEqual([await listedIn('US-UT'), await listedIn('US-TX')], [{ total: 1 }, { total: 2 }]);
    await navigate(page, '/products/rum');
    await field(page, 'Place').fill('US-UT');
    await press(page, 'Check');
    await page.getByText('Not sold in Utah.').waitFor();
  });

  it('tries a file, imports it, and reports its bad row', async () => {
    const page = await admin.open('/import');
    const buffer = Buffer.from('Name,SKU,Price\nJigger,JIGGER,6.50\nStrainer,STRAINER,cheap\n');
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'bar.csv', mimeType: 'text/csv', buffer });
    await press(page, 'Check the file');
    await page.getByText('1 variant would be saved, 1 row refused').waitFor();
    const found = () => store.guest.ask('{ products(search: "jigger") { total } }');
    assert.deepEqual(await found(), { total: 0 });

    await press(page, 'Import this file');
    await page.getByText('1 variant saved, 1 row refused').waitFor();
    assert.match(
      await page.getByRole('table', { name: 'Refused rows' }).locator('tbody').innerText(),
      /^3\s.*cheap/,
    );
    assert.deepEqual(await found(), { total: 1 });
  });

  it('exports the catalog, switches channel, and saves a promotion as it was', async () => {
    const page = await admin.open('/products');
    const { name, text } = await download(page.getByRole('link', { name: 'Export catalog' }));
    assert.equal(name, 'products.csv');
    assert.match(text, /^\ufeffSlug,.*WHISKEY/s);

    await page.getByRole('button', { name: 'Channel:' }).click();
    await page.getByRole('button', { name: 'Canada' }).click();
    await page.getByRole('cell', { name: 'CA$41.00' }).waitFor();
    await assertAccessible(page);

    const terms = async () => (await store.owner.ask('{ promotion(code: "deal") { terms } }')).terms;
    const before = await terms();
    await page.getByRole('link', { name: 'Promotions' }).click();
    await press(page, 'deal');
    await page.getByLabel('Free shipping').check();
    await press(page, 'Save');
    await toast(page, 'Promotion saved');
    assert.deepEqual(await terms(), { ...before, freeShipping: true });
  });

  it('shows every page to those who may only look, with nothing to change', async () => {
    const viewer = await admin.staff('viewer', ['catalog.view', 'pricing.view', 'compliance.view']);
    const page = await admin.open('/products', viewer);
    const walk = async (links) => {
      for (const [link, text] of Object.entries(links)) {
        await follow(page, link);
        await page.getByRole('main').getByText(text).first().waitFor();
        assert.equal(
          await page.getByRole('button', { name: /^(New|Edit|Save|Delete|Rebuild)/ }).count(),
          0,
          link,
        );
      }
    };
    await walk({
      WHISKEY: 'No rule applies to this buyer',
      Categories: 'What kind of goods',
      Brands: 'Brinecutter',
      Inventory: 'WHISKEY',
      Collections: 'Summer',
      Attributes: 'S, L',
      Traits: 'Jamaica',
      Promotions: '5.00 off',
      'Price lists': 'Group trade',
      trade: '$25.00',
    });
    await navigate(page, '/settings/search');
    await page.getByText('PostgreSQL').waitFor();
    await walk({ Compliance: 'Location state: US-UT', 'No rum in Utah': 'All of the conditions' });
  });
});
