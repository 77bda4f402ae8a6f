import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Simulator } from '../simulators/server.js';
import { product } from '../support/fixtures.js';
import { until } from '../support/until.js';
import { assertAccessible, refusalOf, submitSignIn, useStorefront, visit } from './kit.js';
import { addToCart, follow, heading, press, reachPayment, sees } from './shopper.js';

const HOSTILE = `<img src=x onerror="window.hacked=1"></script><b>&amp;`;
const PLACEMENTS = ['product_page', 'cart_header', 'cart_inline', 'checkout', 'above_shipping'];
const inUtah = (category) => [
  { type: 'product_category', category },
  { type: 'location_state', states: ['US-UT'] },
];

const file = {
  products: [
    ...Array.from({ length: 25 }, (_, index) =>
      product(`GLASS-${index + 1}`, `${index + 1}.00`, {
        categories: ['Glassware'],
        brand: index < 3 ? 'Thin' : 'Thick',
      }),
    ),
    product('WINE', '', {
      categories: ['Wine'],
      variants: [
        {
          sku: 'WINE-750',
          name: 'Bottle',
          price: '32.00',
          salePrice: '29.50',
          tiers: [{ minQuantity: 6, price: '27.00' }],
          stock: 8,
        },
        { sku: 'WINE-1500', name: 'Magnum', price: '70.00', stock: 0 },
      ],
    }),
    product('MENTHOL', '9.00', { categories: ['Tobacco'] }),
    product('KEG', '123.45', { categories: ['Kegs'] }),
    product('RARE', '500.00', { categories: ['Rare'] }),
    product('ODD', '5.00', {
      name: HOSTILE,
      brand: HOSTILE,
      description: '<p onclick="window.hacked=1">Plain</p><script>window.hacked=1</script>',
      traits: { note: HOSTILE },
    }),
  ],
  complianceRules: [
    {
      code: 'wine',
      conditions: inUtah('Wine'),
      enforce: ['prevent_checkout'],
      messages: Object.fromEntries(PLACEMENTS.map((placement) => [placement, `No wine: ${placement} <b>`])),
    },
    {
      code: 'tobacco',
      conditions: inUtah('Tobacco'),
      enforce: ['hide_from_storefront'],
      messages: { product_page: 'Not in Utah.' },
    },
    {
      code: 'kegs',
      conditions: [{ type: 'product_category', category: 'Kegs' }, { type: 'not_logged_in' }],
      enforce: ['hide_prices', 'hide_add_to_cart_button'],
    },
    {
      code: 'rare',
      conditions: [{ type: 'product_category', category: 'Rare' }],
      enforce: ['hide_quantity', 'prevent_add_to_cart'],
    },
  ],
};

describe('shopping in the storefront', () => {
  let mail;
  const shop = useStorefront(() => {
    mail = mkdtempSync(path.join(tmpdir(), 'pawl-mail-'));
    return { file, env: { PAWL_MAIL_DIR: mail } };
  });
  after(() => rmSync(mail, { recursive: true }));
  const names = (page) => page.locator('main li .name').allInnerTexts();

  it('lists, filters, sorts and pages products, and keeps a cart', async () => {
    const page = await shop.open('/');
    assert.equal((await names(page)).length, 12);
    await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Glassware' }).click();
    await page.getByLabel('Sort by').selectOption('Highest price');
    await page.waitForURL(/PRICE_DESC/);
    await follow(page, 'Next');
    await sees(page, 'Page 2 of 2');
    assert.deepEqual(await names(page), ['GLASS-1']);
    await follow(page, 'Thin 3');
    await sees(page, '3 products');
    assert.deepEqual(await names(page), ['GLASS-3', 'GLASS-2', 'GLASS-1']);
    await assertAccessible(page);

    await page.getByLabel('Search products').fill('wine');
    await press(page, 'Search');
    await heading(page, 'Results for “wine”');
    await page.locator('main li a').click();
    await sees(page, '6 or more: $27.00 each');
    assert.match(await page.locator('.price').innerText(), /\$29\.50\s+instead of\s+\$32\.00/);
    await sees(page, 'Only 8 left');
    await press(page, 'Add to cart');
    await page.getByRole('link', { name: 'Cart 1' }).waitFor();
    await follow(page, 'Magnum');
    await sees(page, 'Sold out');
    assert.ok(await page.getByRole('button', { name: 'Add to cart' }).isDisabled());

    await follow(page, 'Cart 1');
    const quantity = page.getByLabel('Quantity of WINE, Bottle');
    await quantity.fill('9');
    await quantity.blur();
    assert.match(await page.getByRole('alert').innerText(), /8/);
    await quantity.fill('6');
    await quantity.blur();
    await sees(page, '$162.00');
    await press(page, 'Remove WINE, Bottle');
    await heading(page, 'Your cart is empty');
  });

  it('shows a blocked product its messages at all five placements, and sells it only elsewhere', async () => {
    const page = await shop.open('/products/wine');
    const shown = () =>
      page
        .locator('[data-placement]')
        .evaluateAll((all) => all.map((one) => `${one.dataset.placement}=${one.innerText}`));
    const said = (...placements) => placements.map((placement) => `${placement}=No wine: ${placement} <b>`);
    assert.deepEqual(await shown(), []);
    await follow(page, 'Choose where we ship to');
    await page.getByLabel('State or country').selectOption('US-UT');
    await press(page, 'Save');
    await heading(page, 'WINE');
    assert.deepEqual(await shown(), said('product_page'));
    await assertAccessible(page);
    await press(page, 'Add to cart');
    await follow(page, 'View cart');
    await sees(page, 'cannot be ordered');
    assert.deepEqual(await shown(), said('cart_header', 'cart_inline', 'checkout'));
    await assertAccessible(page);

    await reachPayment(page, { state: 'Utah', postalCode: '84101' });
    assert.deepEqual(await shown(), said('checkout', 'above_shipping'));
    assert.equal(await page.getByRole('button', { name: 'Place order' }).count(), 0);
    await reachPayment(page);
    await page.getByRole('button', { name: 'Place order for $29.50' }).waitFor();

    await visit(page, '/products/menthol');
    await heading(page, 'This product is not available');
    await sees(page, 'Not in Utah.');
    assert.doesNotMatch(await page.content(), /MENTHOL|9\.00/);
    await visit(page, '/products/keg');
    assert.doesNotMatch(await page.content(), /123\.45|Add to cart/);
    await visit(page, '/products/rare');
    assert.equal(await page.getByLabel('Quantity').count(), 0);
    assert.ok(await page.getByRole('button', { name: 'Add to cart' }).isDisabled());
  });

  it('keeps hostile text as text, in a purchase without JavaScript and on pages with it', async () => {
    const plain = await shop.guest({ javaScriptEnabled: false });
    await plain.goto('/products/odd');
    await press(plain, 'Add to cart');
    await plain.goto('/checkout');
    await plain.getByLabel('Email').fill('odd@example.com');
    for (const [label, value] of Object.entries({
      'Full name': HOSTILE,
      'Street address': '1 Main',
      City: 'Austin',
      'State or province': 'Txs',
      'Postal code': '78701',
    }))
      await plain.getByLabel(label).first().fill(value);
    await press(plain, 'Continue to payment');
    assert.match(await refusalOf(plain, 'State or province'), /state/i);
    await plain.getByLabel('State or province').first().fill('TX');
    await press(plain, 'Continue to payment');
    await press(plain, 'Place order');
    await heading(plain, 'Thank you');

    const page = await shop.guest();
    for (const address of [plain.url(), '/products/odd', `/products?q=${encodeURIComponent(HOSTILE)}`]) {
      await visit(page, address);
      assert.ok((await page.locator('main').textContent()).includes(HOSTILE), address);
      assert.equal(await page.locator('main :is(img, script, b, [onclick])').count(), 0);
      assert.equal(await page.evaluate('window.hacked'), undefined);
    }
  });

  it('signs up, keeps the cart, resets a password by mail, and stays on this site', async () => {
    const user = { email: 'new@example.com', password: 'the second password' };
    const page = await shop.guest();
    await addToCart(page, 'glass-1', 2);
    await visit(page, '/sign-up?next=//elsewhere.example');
    await page.getByLabel('Email').fill(user.email);
    await page.getByLabel('Password').fill('the first password');
    await press(page, 'Create account');
    await page.waitForURL(`${shop.url}/`);
    const cookies = await page.context().cookies();
    assert.deepEqual(cookies.map(({ name, httpOnly }) => `${name} ${httpOnly}`).sort(), [
      'shop_cart true',
      'shop_token true',
      'shop_visit true',
    ]);
    await press(page, 'Sign out');
    await page.getByRole('link', { name: 'Cart 0' }).waitFor();

    await visit(page, '/forgot-password');
    await page.getByLabel('Email').fill(user.email);
    await press(page, 'Send the link');
    const read = (name) => readFileSync(path.join(mail, name), 'utf8');
    const [link] = await until('the mail has come', () =>
      /http\S+reset-password\S+/.exec(readdirSync(mail).map(read).join('\n')),
    );
    await addToCart(page, 'glass-2');
    await visit(page, link);
    await page.getByLabel('New password').fill(user.password);
    await press(page, 'Change password');
    await sees(page, 'Your password has been changed.');
    await submitSignIn(page, user);
    await page.getByRole('link', { name: 'Cart 3' }).waitFor();
  });

  it("passes on the buyer's address, browser and visit, for fraud checks", async () => {
    const api = await new Simulator({
      '*': () => ({ json: { errors: [{ message: 'Seen.', extensions: { code: 'FORBIDDEN' } }] } }),
    }).start();
    const url = await shop.serve({ apiUrl: api.url, trustedProxies: 1 });
    const sent = { 'x-forwarded-for': '203.0.113.7', 'user-agent': 'Lynx', 'accept-language': 'de' };
    await fetch(url, { headers: { ...sent, cookie: 'shop_visit=v1' } }).finally(() => api.stop());
    const { headers } = api.requests[0];
    assert.deepEqual(headers, { ...headers, ...sent, 'pawl-session': 'v1' });
  });

  it('refuses posts from other sites, and drops cookies that no longer count', async () => {
    for (const type of ['application/x-www-form-urlencoded', 'application/json']) {
      const headers = { origin: 'http://127.0.0.1:1', 'content-type': type };
      assert.equal(
        (
          await fetch(`${shop.url}/products/wine`, {
            method: 'POST',
            headers,
            body: 'sku=WINE-750&quantity=1',
          })
        ).status,
        403,
      );
    }
    const stale = await fetch(`${shop.url}/cart`, {
      headers: { cookie: 'shop_token=old; shop_place=US-XX; shop_cart=none' },
    });
    assert.match(await stale.text(), /Your cart is empty/);
    assert.match(stale.headers.get('content-security-policy'), /script-src 'self' 'nonce-[^' ]+';/);
    for (const address of ['/products/none', '/brands/none', '/checkout/none', '/nothing'])
      assert.equal((await fetch(shop.url + address)).status, 404);
  });
});
