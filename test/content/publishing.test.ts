import assert from 'node:assert/strict';
import { startWebApp } from '../../apps/cli/web-apps.js';
import { assertAccessible, PNG, press, toast, useAdmin, visit } from '../admin/kit.js';
import { product } from '../support/fixtures.js';

const isDrawn = (picture) => picture.evaluate((img) => img.decode().then(() => img.naturalWidth > 0));

describe('content, from the admin panel to the storefront', () => {
  const admin = useAdmin({
    file: {
      products: [product('STAVE', '10.00'), product('HOOP', '4.00')],
      promotions: [{ code: 'ten', coupon: 'TEN', percentOff: '10' }],
    },
  });
  const { store } = admin;
  let shop;
  before(async () => {
    shop = await startWebApp('storefront', { apiUrl: store.api.url, host: '127.0.0.1', port: 0 });
  });
  after(() => shop?.stop());

  it('publishes a page with a picture, and links it from the header', async () => {
    const page = await admin.open('/cms/new');
    await page.getByLabel('Title').fill('Oak <care>');
    await press(page, 'HTML');
    await page
      .getByLabel('Body as HTML')
      .fill('<p onclick="alert(1)">Keep it wet.</p><script>alert(1)</script>');
    await press(page, 'Write');
    await page.getByRole('textbox', { name: 'Body', exact: true }).press('End');
    await press(page, 'Picture');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'cask.png', mimeType: 'image/png', buffer: PNG });
    await page.getByRole('textbox', { name: 'Alt text' }).fill('A cask');
    await press(page, 'Insert');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await assertAccessible(page);
    await press(page, 'Preview');
    const preview = page.getByRole('region', { name: 'Preview' });
    assert.ok(await isDrawn(preview.getByAltText('A cask')));
    await page.getByRole('checkbox', { name: 'Published' }).check();
    await press(page, 'Save');
    await toast(page, 'Page saved');
    const { body } = await store.guest.ask('{ cmsPage(slug: "oak-care") { body } }');
    assert.match(body, /^<p>Keep it wet\.<img src="\/media\/[\w-]{36}" alt="A cask" \/><\/p>$/);

    await page.getByRole('link', { name: 'Navigation' }).click();
    await press(page, 'Add item to header');
    await page.getByRole('combobox', { name: 'Page' }).selectOption('oak-care');
    await press(page, 'Save');
    await toast(page, 'Menu saved');

    await visit(page, shop.url);
    await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Oak <care>' }).click();
    assert.ok(await isDrawn(page.getByAltText('A cask')));
    assert.equal(await page.locator('main').innerText(), 'Oak <care>\n\nKeep it wet.');
    await assertAccessible(page);
  });

  it('fills a cart from a QuickLink only when asked, and once', async () => {
    const page = await admin.open('/quick-links');
    await press(page, 'New QuickLink');
    await page.getByRole('textbox', { name: 'Name' }).fill('Repair kit');
    await page.getByRole('textbox', { name: 'Code' }).fill('kit');
    await page.getByRole('combobox', { name: 'Opens' }).selectOption('cart');
    await page.getByLabel('Add a product').fill('STAVE');
    await page.getByRole('option', { name: /STAVE/ }).click();
    await page.getByLabel('Quantity of STAVE').fill('3');
    await page.getByRole('textbox', { name: 'Coupon' }).fill('ten');
    await press(page, 'Save');
    await toast(page, 'QuickLink saved');
    await store.owner.apply({
      quickLinks: [{ code: 'one', lines: ['HOOP', 'STAVE'].map((sku) => ({ sku, quantity: 1 })) }],
    });

    const carts = async () => (await store.sql('select contents from cart')).map(({ contents }) => contents);
    /** As a browser with no script does. */
    async function take(code) {
      await visit(page, `${shop.url}/q/${code}`);
      const data = await page
        .locator('main form')
        .evaluate((form) => `${new URLSearchParams(new FormData(form))}`);
      const headers = {
        origin: shop.url,
        accept: 'text/html',
        'content-type': 'application/x-www-form-urlencoded',
      };
      const answer = await page.request.post(page.url(), { data, headers, maxRedirects: 0 });
      assert.equal(answer.headers().location, '/cart');
    }
    await visit(page, `${shop.url}/q/kit`);
    await page.getByText('3 × $10.00').waitFor();
    assert.deepEqual(await carts(), []);
    for (const code of ['kit', 'one']) await take(code);
    const lines = [
      { sku: 'STAVE', quantity: 3 },
      { sku: 'HOOP', quantity: 1 },
    ];
    assert.deepEqual(await carts(), [{ lines, coupons: ['TEN'] }]);
  });
});
