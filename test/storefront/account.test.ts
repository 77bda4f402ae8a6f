import assert from 'node:assert/strict';
import { startWebApp } from '../../apps/cli/web-apps.js';
import { ACCOUNTS, CUSTOMERS } from '../accounts/helpers.js';
import { PAY_AT_ONCE, AT_ONCE, succeed } from '../after-sale/helpers.js';
import { PASSWORD } from '../auth/helpers.js';
import { useMailServer } from '../notifications/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { OWNER } from '../support/store.js';
import { HEADER, NO_ORDER_MAIL } from './fixtures.js';
import { assertAccessible, PNG, refusalOf, submitSignIn, useStorefront, visit } from './kit.js';
import { actAs, fill, fillAddress, follow, heading, press, sees } from './shopper.js';

const user = (name) => ({ email: `${name}@example.com`, password: PASSWORD });

/** Posts a form twice at once, as a double click does without JavaScript. */
const postTwice = (page, button) =>
  page.getByRole('button', { name: button }).evaluate(({ form }) => {
    const replies = [1, 2].map(() => fetch(form.action, { method: 'POST', body: new FormData(form) }));
    return Promise.all(replies.map(async (reply) => (await (await reply).json()).type));
  });

/** Approves the company's application as staff, with terms, after trying a code that is taken. */
async function openAccountInAdmin(page, adminUrl, company) {
  const shows = (text) => page.getByText(text).first().waitFor();
  await visit(page, `${adminUrl}/registrations?status=pending`);
  await submitSignIn(page, OWNER);
  await follow(page, company);
  await shows('The email address is not verified');
  await press(page, 'Approve');
  const code = page.getByRole('textbox', { name: 'Code' });
  await code.fill('taproom');
  await page.getByRole('checkbox', { name: 'Can buy on terms' }).check();
  await press(page, 'Open account');
  await shows('Another account has this code');
  await code.fill('hop');
  await press(page, 'Open account');
  await shows('Account opened');
}

describe("the storefront's account", () => {
  const mail = useMailServer();
  const shop = useStorefront(() => ({
    env: mail.env,
    file: {
      products: [product('FUNNEL', '7.50'), product('CORK', '2.00'), product('GONE', '1.00')],
      paymentMethods: [{ code: 'test', gateway: 'test' }, AT_ONCE],
      channels: [{ code: 'us', extensions: { package_protection: {} } }],
      accounts: ACCOUNTS,
      customers: CUSTOMERS,
      menus: [HEADER],
      notificationTemplates: [NO_ORDER_MAIL],
    },
  }));
  const { store } = shop;
  const signIn = (name) => store.guest.signIn(user(name).email, PASSWORD);

  it('saves a card once, and orders with it on a schedule', async () => {
    const page = await shop.open('/account/payment-methods?method=test');
    await submitSignIn(page, user('lone'));
    assert.deepEqual(await postTwice(page, 'Save card'), ['redirect', 'redirect']);
    const lone = await signIn('lone');
    const [card, ...others] = await lone.ask('{ savedCards { id } }');
    assert.deepEqual(others, []);

    await visit(page, `/orders/${(await lone.buy({ CORK: 2 })).id}`);
    await follow(page, 'Repeat on a schedule');
    await fill(page, { 'Starting on': `${new Date().getFullYear() + 1}-01-31` });
    await press(page, 'Save recurring order');
    await page.getByText('Skip the next order').click();
    await press(page, /^Skip Jan 31/);
    await sees(page, 'That date is skipped');
    const { recurringOrders } = await lone.ask(
      '{ recurringOrders { recurringOrders { nextDate purchase { payment { savedCardId } } } } }',
    );
    assert.match(recurringOrders[0].nextDate, /-02-2[89]$/);
    assert.equal(recurringOrders[0].purchase.payment.savedCardId, card.id);

    await follow(page, 'Payment methods');
    await page.getByText('Delete', { exact: true }).click();
    await assertAccessible(page);
    await press(page, 'Delete this card');
    await sees(page, 'You have no saved cards');
  });

  it("takes a guest's claim with a photo, from the link in their mail and without JavaScript", async () => {
    const order = await store.guest.buy({ FUNNEL: 2 }, PAY_AT_ONCE);
    await change(store.owner, 'fulfillOrder', order, { trackingNumber: '1Z42' });
    const [link] = (await mail.arrives('guest@example.com', /have shipped/)).text.match(
      /http\S+checkout=\w+/,
    );
    const page = await shop.guest({ javaScriptEnabled: false });
    await page.goto(`/orders/${order.id}`);
    assert.equal(new URL(page.url()).pathname, '/sign-in');
    await page.goto(link);
    await sees(page, '1Z42');
    await follow(page, 'Report loss or damage');
    await page.getByRole('spinbutton').fill('1');
    await page.getByRole('radio').first().check();
    const send = async (buffer) => {
      await page.getByLabel('Photos').setInputFiles({ name: 'dent.png', mimeType: 'image/png', buffer });
      await press(page, 'Send claim');
    };
    await send(Buffer.from('no picture'));
    assert.match(await refusalOf(page, 'Photos (optional)'), /^dent\.png: The file is not/);
    await send(PNG);
    await sees(page, 'We have your claim');
    const photo = await page.request.get(await page.getByAltText('Photo 1').getAttribute('src'));
    assert.deepEqual(await photo.body(), PNG);

    const { claims } = await store.owner.order(order.id, 'claims { id }');
    await succeed(store.owner, 'approveClaim', { claimId: claims[0].id });
    await page.reload();
    await sees(page, 'Your replacement is order');
  });

  it('edits an order after showing its new total, and orders again what is still sold', async () => {
    const [admin, lone] = [await signIn('admin'), await signIn('lone')];
    const order = await admin.buy({ GONE: 1, CORK: 1, FUNNEL: 1 });
    const page = await shop.open(`/orders/${order.id}/edit`, user('admin'));
    const quantities = page.getByRole('spinbutton');
    await quantities.nth(1).fill('0');
    await quantities.nth(2).fill('3');
    await fill(page, { 'Add an item by its SKU': 'NONE' });
    await press(page, 'Review changes');
    assert.match(await refusalOf(page, 'Add an item by its SKU'), /NONE/);
    await fill(page, { 'Add an item by its SKU': '' });
    await press(page, 'Review changes');
    await sees(page, 'After your changes');
    const linesNow = async () =>
      (await admin.order(order.id)).lines.map((line) => `${line.quantity} ${line.sku}`);
    assert.deepEqual(await linesNow(), ['1 GONE', '1 CORK', '1 FUNNEL']);
    await press(page, 'Confirm changes');
    await sees(page, 'The order has been changed');
    assert.deepEqual(await linesNow(), ['1 GONE', '3 FUNNEL']);

    await store.owner.apply({ products: [{ ...product('GONE', '1.00'), enabled: false }] });
    await press(page, 'Order again');
    await sees(page, 'Not everything could go');
    await postTwice(page, 'Order again');
    assert.deepEqual((await admin.ask('{ myCart { lines { sku quantity } } }')).lines, [
      { sku: 'FUNNEL', quantity: 3 },
    ]);

    const quoteEdit = async ({ id }) =>
      faults(await lone.ask(`{ quoteOrderEdit(orderId: "${id}") { ${PROBLEMS} } }`));
    assert.deepEqual(await quoteEdit(order), ['NOT_FOUND orderId']);
    assert.deepEqual(await quoteEdit(await lone.buy({ CORK: 1 })), ['NOT_ALLOWED']);
  });

  it("lets an owner approve an employee's order, and not the employee", async () => {
    await store.owner.apply({
      accounts: [{ code: 'taproom', users: [{ email: user('austin').email, spendingLimit: '5.00' }] }],
    });
    const order = await (await signIn('austin')).buy({ FUNNEL: 1 });
    const page = await shop.open(`/orders/${order.id}`, user('austin'));
    await sees(page, 'Needs approval');
    assert.equal(await page.getByRole('button', { name: 'Approve' }).count(), 0);

    await actAs(page, await signIn('owner'));
    await visit(page, '/account');
    await follow(page, '1 order to approve');
    await heading(page, 'Approvals');
    await follow(page, `Order ${order.number}`);
    await sees(page, 'Deny and cancel');
    await assertAccessible(page);
    await press(page, 'Approve');
    await sees(page, 'It was approved by owner@example.com');
    assert.equal((await store.owner.order(order.id)).state, 'AwaitingFulfillment');
  });

  it('signs up an applicant, whose account staff then open in the admin', async () => {
    const page = await shop.open('/register');
    await fillAddress(page, { postalCode: '787' });
    await fill(page, {
      'Company name': 'Hop & <b>House</b>',
      'Your name': 'Robin Hale',
      Email: user('owner').email,
      Password: PASSWORD,
    });
    await press(page, 'Apply');
    await refusalOf(page, 'Email');
    await fill(page, { Email: user('robin').email });
    await press(page, 'Apply');
    assert.match(await refusalOf(page, 'Postal code'), /not a ZIP code/);
    await fill(page, { 'Postal code': AUSTIN.postalCode });
    await press(page, 'Apply');
    await sees(page, 'Withdraw the application');

    const admin = await startWebApp('admin', { apiUrl: store.api.url, host: '127.0.0.1', port: 0 });
    try {
      await openAccountInAdmin(page, admin.url, 'Hop & <b>House</b>');
    } finally {
      await page.goto('about:blank');
      await admin.stop();
    }
    await visit(page, (await mail.arrives(user('robin').email, /account is open/)).text.match(/http\S+/)[0]);
    await sees(page, 'buying for Hop & <b>House</b>');
    await sees(page, 'Owed on net 30 terms');
  });
});
