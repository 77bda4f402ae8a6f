import assert from 'node:assert/strict';
import pg from 'pg';
import { AcceptJs, CARDS } from '../simulators/accept-js.js';
import { AgeChecker } from '../simulators/agechecker.js';
import { startAuthorizeNet } from '../simulators/authorize-net/index.js';
import { product } from '../support/fixtures.js';
import { until } from '../support/until.js';
import { BUYER, storeFile } from './checkout-store.js';
import { assertAccessible, refusalOf, useStorefront, visit } from './kit.js';
import {
  actAs,
  fillAddress,
  follow,
  giveCart,
  heading,
  openPayment,
  press,
  reachPayment,
  sees,
} from './shopper.js';

const placeOrder = (page) => press(page, /^Place order/);

describe('checking out in the storefront', () => {
  let gateway, acceptJs, ageChecker;
  const shop = useStorefront(async () => {
    gateway = await startAuthorizeNet();
    [acceptJs, ageChecker] = await Promise.all([new AcceptJs(gateway).start(), new AgeChecker().start()]);
    return { file: storeFile(acceptJs, ageChecker), env: { PAWL_CHECKOUT_WAIT_MS: '30000' } };
  });
  const { store } = shop;
  after(() => Promise.all([gateway, acceptJs, ageChecker].map((vendor) => vendor.stop())));

  const ordersOf = async (email, fields) =>
    (await store.owner.ask(`{ orders(customerEmail: "${email}") { orders { ${fields} } } }`)).orders;

  /** A checkout can pay meanwhile, but cannot end. */
  async function whileOrdersAreLocked(act) {
    const client = new pg.Client(store.env.DATABASE_URL);
    await client.connect();
    await client.query('begin; lock table sales_order in share mode');
    await act().finally(() => client.end());
  }

  async function enterCard(page, number) {
    await page.getByLabel('Credit card').check();
    await page.getByLabel('Card number').fill(number.replace(/\d{4}/g, '$& '));
    await page.getByLabel('Expiry').fill('4/39');
    await page.getByLabel('Security code').fill('123');
  }

  async function fillPopup(page, name) {
    const popup = page.getByRole('dialog', { name: 'Age check' });
    await popup.getByLabel('Full name').fill(name);
    await popup.getByLabel('Date of birth').fill('1990-01-31');
    await press(popup, 'Verify');
  }

  it("takes a guest's card by Accept.js, after a decline and a new price", async () => {
    const page = await shop.guest();
    const posted = [];
    const note = (request) => request.url().startsWith(shop.url) && posted.push(request.postData());
    page.on('request', note);
    await visit(page, '/products/jug');
    await page.getByLabel('Quantity').fill('2');
    await press(page, 'Add to cart');
    await follow(page, 'View cart');
    await follow(page, 'Check out');
    await reachPayment(page, { email: 'card@example.com' });
    await page.getByLabel('Express').check();
    await sees(page, 'Place order for $95.00');
    await page.getByLabel('Coupon').fill('nope');
    await press(page, 'Apply coupon');
    assert.match(await refusalOf(page, 'Coupon'), /NOPE/);
    await page.getByLabel('Coupon').fill('ten');
    await press(page, 'Apply coupon');
    await sees(page, 'Place order for $87.00');
    await page.getByLabel(/Package protection/i).check();
    await page.locator('dt', { hasText: /Package protection/i }).waitFor();

    await enterCard(page, '4111');
    await placeOrder(page);
    await sees(page, 'Please provide valid credit card number.');
    await enterCard(page, CARDS.declined);
    await placeOrder(page);
    await sees(page, /declined/);
    await assertAccessible(page);
    await store.owner.apply({ products: [product('JUG', '50.00')] });
    await enterCard(page, CARDS.approved);
    await placeOrder(page);
    await sees(page, 'The total has changed');
    const [, total] = /\$(.+)/.exec(await page.getByRole('button', { name: 'Place order' }).innerText());
    await placeOrder(page);
    await heading(page, 'Thank you');
    await assertAccessible(page);

    const [order, ...others] = await ordersOf(
      'card@example.com',
      'subtotal { amount } grandTotal { amount } shipping { code } fees { code }',
    );
    assert.deepEqual(
      [order.subtotal.amount, order.grandTotal.amount, order.shipping.code, order.fees.length, others],
      ['100.00', total, 'express', 1, []],
    );
    const live = gateway.transactions.filter(({ status }) => status === 'authorizedPendingCapture');
    assert.deepEqual(
      live.map(({ authAmount }) => authAmount),
      [total],
    );
    page.off('request', note);
    assert.doesNotMatch(posted.join(), /4111|4000/);
  });

  it('sells wholesale on terms and on a saved card, with store credit and an approval', async () => {
    await store.owner.ask(
      'mutation { adjustStoreCredit(account: "taproom", amount: "30.00", idempotencyKey: "gift") { problems { code } } }',
    );
    const buyer = await store.guest.signIn(BUYER.email, BUYER.password);
    await buyer.ask('mutation { addCard(input: { method: "test", token: "ok" }) { problems { code } } }');
    // The test gateway's cards have no expiry.
    await store.sql(`update card set details = details || '{"expiry": "2039-04"}' where saved`);
    const page = await shop.guest();
    await actAs(page, buyer);
    const order = async (quantity, poNumber) => {
      await giveCart(page, buyer, { MUG: quantity });
      await visit(page, '/checkout');
      await page.getByLabel('Buffalo bar').check();
      await press(page, 'Continue to payment');
      await page.getByLabel('PO number').fill(poNumber);
    };

    await order(10, 'PO-1');
    await page.getByLabel('Use my store credit ($30.00)').check();
    await sees(page, '$140.00');
    await page.getByLabel('Net terms').check();
    await press(page, 'Place order for $170.00');
    await sees(page, /Invoice \S+ is due on/);

    await order(20, 'PO-2');
    await page.getByLabel(/ending in 4242\s+Expires 04\/2039/).check();
    await press(page, 'Send for approval');
    await sees(page, 'waits for your account to approve it');
    const orders = await ordersOf(
      BUYER.email,
      'poNumber location paymentMethod state amountDue { amount } shippingAddress { county }',
    );
    const shared = { location: 'buffalo', shippingAddress: { county: 'Erie' } };
    assert.deepEqual(orders, [
      {
        ...shared,
        poNumber: 'PO-2',
        paymentMethod: 'test',
        state: 'PendingApproval',
        amountDue: { amount: '335.00' },
      },
      {
        ...shared,
        poNumber: 'PO-1',
        paymentMethod: 'terms',
        state: 'AwaitingFulfillment',
        amountDue: { amount: '140.00' },
      },
    ]);
  });

  it('pays once through a second click, a reload and other tabs', async () => {
    const page = await shop.guest();
    await openPayment(page, store.guest, { email: 'eager@example.com' });
    const [tab, late] = [await page.context().newPage(), await page.context().newPage()];
    for (const other of [tab, late]) await visit(other, '/checkout/payment');
    for (const each of [page, tab, late]) await enterCard(each, CARDS.approved);
    const calls = () => gateway.requests.filter(({ name }) => name === 'createTransactionRequest').length;
    const before = calls();

    await whileOrdersAreLocked(async () => {
      await page.getByRole('button', { name: 'Place order' }).dblclick();
      await until('the gateway has been called', () => calls() > before);
      await page.reload();
      await heading(page, 'Placing your order');
      await placeOrder(tab);
      await heading(tab, 'Placing your order');
    });
    await heading(page, 'Thank you');
    await placeOrder(late);
    for (const other of [tab, late]) {
      await heading(other, 'Thank you');
      assert.equal(other.url(), page.url());
      await other.close();
    }
    assert.deepEqual([(await ordersOf('eager@example.com', 'id')).length, calls() - before], [1, 1]);
  });

  it('tries again after a failed challenge, and finds a held order after a lost answer', async () => {
    const page = await shop.guest();
    const pay = async (card) => {
      await page.getByRole('radio', { name: 'Test card' }).check();
      await page.getByRole('combobox', { name: 'Test card' }).selectOption(card);
      await placeOrder(page);
    };
    await openPayment(page, store.guest);
    await pay('challenge');
    await page.getByLabel('Code', { exact: true }).fill('decline');
    await press(page, 'Continue');
    await heading(page, 'Your order was not placed');
    await follow(page, 'Try again');
    await page.route(/\?\/pay$/, (route) => route.fetch().then(() => route.fulfill({ body: '' })), {
      times: 1,
    });
    await pay('hold');
    await sees(page, 'No answer came.');
    await placeOrder(page);
    await sees(page, 'We are reviewing this order');
    assert.deepEqual(await ordersOf('guest@example.com', 'state'), [{ state: 'HeldForReview' }]);
  });

  it('checks an age at checkout by birth date, and then by the popup', async () => {
    const page = await shop.guest({ baseURL: await shop.serve({ channel: 'till' }) });
    await openPayment(page, store.guest.in('till'), { email: 'jane@example.com', name: 'Jane Doe' });
    await page.getByLabel('Date of birth').fill(`${new Date().getFullYear() - 19}-01-31`);
    await placeOrder(page);
    await sees(page, 'You must be 21 or older. Nothing was charged.');
    await page.getByLabel('Date of birth').fill('1990-01-31');
    await placeOrder(page);
    await heading(page, 'Confirm your age');
    assert.deepEqual(await ordersOf('jane@example.com', 'id'), []);
    await press(page, 'Upload ID');
    await heading(page, 'Thank you');
  });

  it('keeps every page and action behind a store-wide gate', async () => {
    const url = await shop.serve({ channel: 'door' });
    const cookie = 'shop_age=made-up';
    for (const [address, init] of [
      ['/products/mug', { headers: { cookie } }],
      ['/products/mug/__data.json', {}],
      [
        '/products/mug',
        {
          method: 'POST',
          headers: { origin: url },
          body: new URLSearchParams({ sku: 'MUG', quantity: '1' }),
        },
      ],
    ]) {
      const response = await fetch(url + address, { ...init, redirect: 'manual' });
      const answer = `${response.headers.get('location')} ${await response.text()}`;
      assert.match(answer, /\/age-check\?next=/);
      assert.doesNotMatch(answer, /20\.00|MUG/);
    }

    const page = await shop.guest({ baseURL: url });
    await visit(page, '/products/mug');
    await heading(page, 'Are you 21 or older?');
    await assertAccessible(page);
    await press(page, 'Verify with AgeChecker.Net');
    await fillPopup(page, 'Frank Doe');
    await press(page, 'Upload ID');
    await sees(page, 'Your age could not be verified.');
    await press(page, 'Verify with AgeChecker.Net');
    await fillPopup(page, 'John Doe');
    await heading(page, 'MUG');
    await press(page, 'Add to cart');
    await sees(page, 'Added to your cart.');
    await openPayment(page, store.guest.in('door'), { email: 'john@example.com', name: 'John Doe' });
    await placeOrder(page);
    await heading(page, 'Thank you');

    // Where the store has switched checks off, a visitor's details let them in.
    await page.context().clearCookies();
    await visit(page, '/products/mug');
    await fillAddress(page, { name: 'Wyatt Doe', state: 'WY', postalCode: '82001' });
    await page.getByLabel('Date of birth').fill('1990-01-31');
    await press(page, 'Check my details');
    await heading(page, 'MUG');
  });
});
