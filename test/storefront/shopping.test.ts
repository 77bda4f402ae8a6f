import assert from 'node:assert/strict';
import { useMailServer } from '../notifications/helpers.js';
import { Simulator } from '../simulators/server.js';
import { BUFFALO } from './fixtures.js';
import { assertAccessible, refusalOf, submitSignIn, useStorefront, visit } from './kit.js';
import { fill, fillAddress, follow, giveCart, heading, press, reachPayment, sees } from './shopper.js';
import { file, HOSTILE } from './shopping-store.js';

describe('shopping in the storefront', () => {
  const mail = useMailServer();
  const shop = useStorefront(() => ({ file, env: mail.env }));
  const { store } = shop;
  const names = (page) => page.locator('main li .name').allInnerTexts();

  it('lists, filters, sorts and pages products, and keeps a cart', async () => {
    const [front, back] = ['front', 'back'].map((side) => `${shop.url}/favicon.svg?${side}`);
    await store.owner.apply({ products: [{ slug: 'wine', images: ['nowhere.jpg', front, back] }] });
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
    assert.equal(await page.locator('main li img').getAttribute('src'), front);
    await page.locator('main li a').click();
    const thumbnail = page.getByRole('link', { name: 'Picture 2' });
    assert.equal(await thumbnail.getAttribute('href'), back);
    await thumbnail.click();
    await sees(page, '6 or more: $27.00 each');
    assert.match(await page.locator('.price').innerText(), /\$29\.50\s+instead of\s+\$32\.00/);
    await sees(page, 'Only 8 left');
    await press(page, 'Add to cart');
    await page.getByRole('link', { name: 'Cart 1' }).waitFor();
    assert.equal(await page.getByAltText('WINE').getAttribute('src'), back);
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

    await follow(page, 'Enter an address');
    await reachPayment(page, { state: 'Utah', postalCode: '84101' });
    assert.deepEqual(await shown(), said('checkout', 'above_shipping'));
    assert.equal(await page.getByRole('button', { name: 'Place order' }).count(), 0);
    await follow(page, 'the address');
    await reachPayment(page, BUFFALO);
    await page.getByRole('button', { name: 'Place order for $32.45' }).waitFor();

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
    await fill(plain, { Email: 'odd@example.com' });
    await fillAddress(plain, { name: HOSTILE, state: 'Txs' });
    await press(plain, 'Continue to payment');
    assert.match(await refusalOf(plain, 'State or province'), /state/i);
    await fill(plain, { 'State or province': 'TX' });
    await press(plain, 'Continue to payment');
    await press(plain, 'Place order for $5.00');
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
    const form = { sku: 'GLASS-1', quantity: 2 };
    await page.request.post('/products/glass-1', { form, headers: { origin: shop.url } });
    await visit(page, '/sign-up?next=//elsewhere.example');
    await fill(page, { Email: user.email, Password: 'the first password' });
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

    await follow(page, 'Sign in');
    await follow(page, 'Forgot your password?');
    await heading(page, 'Forgot your password?');
    await fill(page, { Email: user.email });
    await press(page, 'Send the link');
    const [link] = (await mail.arrives(user.email, /password/i)).text.match(/http\S+reset-password\S+/);
    await giveCart(page, store.guest, { 'GLASS-2': 1 });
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
      const post = { method: 'POST', headers, body: 'sku=WINE-750&quantity=1' };
      assert.equal((await fetch(`${shop.url}/products/wine`, post)).status, 403);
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
