import assert from 'node:assert/strict';
import { addCard } from '../accounts/helpers.js';
import { about, AT_ONCE, PASSWORD, PAY_AT_ONCE, shippedOrder, succeed } from '../after-sale/helpers.js';
import { ON_TERMS } from '../b2b/helpers.js';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor } from '../support/orders.js';
import { until } from '../support/until.js';
import { assertAccessible, follow, navigate, PNG, press, refusalOf, toast, useAdmin } from './kit.js';

const BUYER = 'ann+orders@taproom.example';
const ACCOUNT = '/customers/accounts/taproom';

const shows = (page, table, text) =>
  page.getByRole('table', { name: table }).getByText(text).first().waitFor();

describe('customers and customer service in the admin panel', () => {
  const admin = useAdmin({
    file: {
      channels: [{ code: 'default', extensions: { package_protection: true } }],
      paymentMethods: [TEST_CARD, AT_ONCE, { code: 'terms', gateway: 'net_terms' }],
      products: [product('KEG', '50.00')],
      customerGroups: [{ code: 'trade', name: 'Trade' }],
      salesReps: [{ code: 'west', name: 'West coast' }],
      commissionRates: [{ rep: 'west', percent: '10' }],
      accounts: [
        {
          code: 'taproom',
          name: 'The Taproom',
          group: 'trade',
          salesRep: 'west',
          terms: { netDays: 30, creditLimit: '1000.00' },
          locations: [{ code: 'austin', address: AUSTIN }],
          users: [{ email: BUYER, name: 'Ann', password: PASSWORD, role: 'owner' }],
        },
      ],
    },
  });
  const { store } = admin;
  let buyer, order;
  before(async () => {
    buyer = await store.guest.signIn(BUYER, PASSWORD);
    order = await shippedOrder(store, buyer, { KEG: 4 }, PAY_AT_ONCE);
    await buyer.buy({ KEG: 1 }, ON_TERMS);
    await buyer.buy({ KEG: 1 }, { payment: { method: 'test', token: 'hold' } });
    await addCard(buyer, { method: 'test', token: 'ok' });
  });

  it('approves a claim after showing its private photo, and receives a part of a return', async () => {
    const upload = await fetch(`${buyer.url}/uploads/claim-photos/${order.id}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${buyer.token}` },
      body: PNG,
    });
    const photos = [(await upload.json()).key];
    const claim = await succeed(buyer, 'submitClaim', about(order, { KEG: 1 }, { photos }));
    await succeed(buyer, 'requestReturn', about(order, { KEG: 2 }, { reason: 'Too many' }));

    const page = await admin.open('/claims');
    await page.getByRole('cell', { name: 'Submitted' }).click();
    assert.equal(
      await page.getByAltText('Photo 1').evaluate((img) => img.decode().then(() => img.naturalWidth)),
      1,
    );
    assert.equal((await fetch(`${admin.url}/api${claim.photoUrls[0]}`)).status, 401);
    await assertAccessible(page);
    await press(page, 'Approve');
    await page.getByLabel('Note').fill('A new one is on its way.');
    await press(page, 'Approve claim');
    await toast(page, 'Claim approved');
    const { note, replacementOrder } = await buyer.ask(
      `{ claim(id: "${claim.id}") { note replacementOrder { number } } }`,
    );
    assert.equal(note, 'A new one is on its way.');
    assert.match(
      await page.getByRole('region', { name: 'Outcome' }).innerText(),
      new RegExp(`\\$50\\.00\\s+Replacement\\s+Order ${replacementOrder.number}`),
    );
    assert.equal(await page.getByRole('button', { name: /Approve|Reject/ }).count(), 0);

    await follow(page, 'Returns');
    await page.getByRole('cell', { name: 'Too many' }).click();
    await press(page, 'Approve');
    await press(page, 'Approve return');
    await press(page, 'Receive');
    await page.getByLabel('KEG').fill('1');
    await press(page, 'Receive and refund');
    await toast(page, 'Return received');
    await until('the refund is sent', async () => (await bookedFor(store, order)).length > 1);
    assert.deepEqual((await bookedFor(store, order)).slice(1), ['refund 50.00']);
  });

  it("edits an account's terms, and leaves the rest of it alone", async () => {
    const page = await admin.open(ACCOUNT, await admin.staff('credit', ['customers.view', 'customers.edit']));
    await press(page, 'More actions for the terms');
    await press(page, 'Put on credit hold');
    await press(page, 'Put on hold');
    await toast(page, 'Account put on hold');
    await press(page, 'Edit terms');
    await page.getByLabel('Days to pay').fill('45');
    await page.getByLabel('Credit limit').fill('2500.001');
    await page.keyboard.press('Enter');
    assert.match(await refusalOf(page, 'Credit limit'), /decimal/);
    await page.getByLabel('Credit limit').fill('2500.50');
    await page.keyboard.press('Enter');
    await toast(page, 'Terms saved');
    await page.getByText('$2,500.50').waitFor();
    await press(page, 'Edit details');
    await press(page, 'Save');
    await toast(page, 'Account saved');
    await assertAccessible(page);

    assert.deepEqual(
      await store.owner.ask(
        '{ account(code: "taproom") { group salesRep terms { netDays creditHold creditLimit { amount } } } }',
      ),
      {
        group: 'trade',
        salesRep: 'west',
        terms: { netDays: 45, creditHold: true, creditLimit: { amount: '2500.50' } },
      },
    );
    assert.equal(
      await page.getByRole('link', { name: /Orders|Invoices|Sales reps|My statement/ }).count(),
      0,
    );
  });

  it('shows every page with its records', async () => {
    const page = await admin.open('/customers/accounts?group=trade&status=ACTIVE&riskLevel=MEDIUM');
    await shows(page, 'Accounts', 'Medium');
    await assertAccessible(page);
    await follow(page, 'The Taproom');
    await follow(page, 'Invoices');
    await shows(page, 'Invoices', 'Open');
    await follow(page, 'Saved cards');
    await page.getByRole('button', { name: /^Actions for/ }).click();
    await press(page, 'Charge');
    await page.getByLabel('Amount').fill('12.50');
    await press(page, 'Charge card');
    await shows(page, 'Direct charges', '$12.50');
    await page
      .getByRole('button', { name: /^Actions for/ })
      .last()
      .click();
    await press(page, 'Refund');
    await press(page, 'Refund charge');
    await shows(page, 'Direct charges', '$0.00');
    await follow(page, 'Store credit');
    await press(page, 'Adjust credit');
    await page.getByLabel('Amount').fill('7');
    await press(page, 'Grant credit');
    await shows(page, 'Entries', '$7.00');

    await follow(page, 'People');
    await follow(page, BUYER);
    await follow(page, 'Orders');
    await shows(page, 'Orders', 'Held for review');
    await follow(page, 'Groups');
    await shows(page, 'Groups', '1 account');
    await follow(page, 'Commission rates');
    await shows(page, 'Rates', '10%');
    await follow(page, 'Sales reps');
    await follow(page, 'West coast');
    await shows(page, 'Entries', '$20.00');

    await navigate(page, '/store-credit');
    await shows(page, 'Balances', '$7.00');
    await follow(page, 'Fraud');
    await shows(page, 'Screened orders', 'Held for review');
    await assertAccessible(page);
  });

  it('shows a rep with no permissions their own statement', async () => {
    const rep = await admin.staff('rep', []);
    await store.owner.apply({ salesReps: [{ code: 'west', staffEmail: rep.email }] });
    const page = await admin.open('/settings/profile', rep);
    await follow(page, 'Back to menu');
    await follow(page, 'Customers');
    await shows(page, 'Entries', '$20.00');
    await press(page, 'Previous month');
    await page.getByText('Nothing was earned').waitFor();
  });
});
