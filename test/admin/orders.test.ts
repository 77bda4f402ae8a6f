import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { IN_ADVANCE, METHODS, newAccount, ON_TERMS, record, standing } from '../b2b/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { bookedFor, change, openAttention } from '../support/orders.js';
import { assertAccessible, field, follow, press, refusalOf, toast, useAdmin } from './kit.js';

const GROUND = { shippingMethod: 'ground' };

const totalIs = (scope, amount) =>
  scope.locator('dl[aria-busy="false"] .total', { hasText: amount }).waitFor();

async function pick(page, label, text) {
  await field(page, label).fill(text);
  await page.getByRole('listbox').getByRole('option').first().click();
}

describe("the admin panel's orders", () => {
  const admin = useAdmin({
    file: {
      paymentMethods: METHODS,
      products: [product('KEG', '100.00'), product('TAP', '10.00', { stock: 5 })],
      shippingMethods: [{ code: 'ground', name: 'Ground', config: { amount: '5.00' } }],
      taxRates: [{ name: 'Texas tax', country: 'US', state: 'TX', percent: '8' }],
    },
  });
  const { store } = admin;

  it("creates an order at the account's prices, also after a refusal", async () => {
    const { code } = await newAccount(store, {
      name: 'Taproom',
      users: {},
      locations: [{ code: 'bar', name: 'Bar', address: AUSTIN }],
    });
    await store.owner.apply({ priceLists: [{ code: 'trade', account: code, percentOff: '10' }] });
    const page = await admin.open('/orders/new');
    await field(page, 'Order for').selectOption('account');
    await pick(page, 'Account', 'tapr');
    await field(page, 'Location').selectOption('bar');
    await field(page, 'Email').fill('phone@taproom.example');
    await field(page, 'PO number').fill('PO-7');
    await pick(page, 'Add a product', 'KEG');
    await field(page, 'Shipping method').selectOption('ground');
    await field(page, 'Payment method').selectOption('test');
    await field(page, 'Card token').fill('decline');
    await totalIs(page, '$102.20');
    await press(page, 'Create order');
    await page.getByText('The card was declined.').waitFor();
    await assertAccessible(page);

    await field(page, 'Card token').fill('ok');
    await field(page, 'Capture mode').selectOption('capture');
    await press(page, 'Create order');
    await page.getByText('Texas tax: $7.20').waitFor();
    await page.waitForURL(/orders\/[0-9a-f-]{36}$/);
    assert.deepEqual(
      await store.owner.order(
        page.url().slice(-36),
        'account location poNumber paymentStatus grandTotal { amount }',
      ),
      {
        account: code,
        location: 'bar',
        poNumber: 'PO-7',
        paymentStatus: 'captured',
        grandTotal: { amount: '102.20' },
      },
    );
  });

  it('releases a hold, and then edits, captures, ships and refunds the order', async () => {
    const order = await store.guest.buy(
      { TAP: 1 },
      { ...GROUND, payment: { method: 'test', token: 'hold' } },
    );
    const page = await admin.open(`/orders/${order.id}`);
    const dialog = page.getByRole('dialog');
    await page.locator('.banner', { hasText: 'Test filter' }).waitFor();
    await assertAccessible(page);
    await press(page, 'Release fraud hold');
    await press(dialog, 'Release');
    await toast(page, 'Hold released');

    await press(page, 'Edit');
    await field(dialog, 'Quantity of TAP').fill('9');
    await totalIs(dialog, '$102.20');
    await press(dialog, 'Save changes');
    assert.match(await refusalOf(dialog, 'Quantity of TAP'), /TAP/);
    await field(dialog, 'Quantity of TAP').fill('3');
    await totalIs(dialog, '$37.40');
    await press(dialog, 'Save changes');
    await toast(page, 'Order changed');

    await press(page, 'Capture');
    await press(dialog, 'Capture');
    await toast(page, 'Payment captured');
    await press(page, 'Fulfil');
    await field(dialog, 'Quantity of TAP').fill('2');
    await press(dialog, 'Mark as shipped');
    await toast(page, 'Shipment recorded');

    await press(page, 'Refund');
    await field(dialog, 'What to refund').selectOption('amount');
    await field(dialog, 'Amount').fill('50');
    await press(dialog, 'Refund');
    assert.match(await refusalOf(dialog, 'Amount'), /37\.40/);
    await field(dialog, 'What to refund').selectOption('lines');
    await field(dialog, 'Quantity of TAP').fill('1');
    await press(dialog, 'Refund');
    await page.getByRole('table', { name: 'Refunds' }).getByText('$10.80').waitFor();
    assert.deepEqual((await bookedFor(store, order)).slice(-2), ['capture 37.40', 'refund 10.80']);
    assert.equal((await store.owner.order(order.id)).state, 'Fulfilled');
  });

  it('charges no total but the one on show, also where the quote fails', async () => {
    const order = await store.guest.buy({ KEG: 1 }, GROUND);
    const page = await admin.open(`/orders/${order.id}`);
    await press(page, 'Edit');
    await totalIs(page.getByRole('dialog'), '$113.00');
    await page.route('/api/graphql', (route) =>
      route.request().postData().includes('QuoteOrderEdit')
        ? route.fulfill({ json: { errors: [{ message: 'Too many requests.' }] } })
        : route.continue(),
    );
    await field(page, 'Quantity of KEG').fill('2');
    await page.getByText('Too many requests.').waitFor();
    await press(page, 'Save changes');
    await page.getByText('The total is now 221.00 USD, not 113.00.').waitFor();
    assert.deepEqual(await bookedFor(store, order), ['authorization 113.00']);
  });

  it('offers no forbidden action, and refuses one that was open when the permission went', async () => {
    const order = await store.guest.buy({ KEG: 1 }, GROUND);
    const clerk = await admin.staff('clerk', ['orders.view', 'payments.capture']);
    const page = await admin.open(`/orders/${order.id}?do=refund`, clerk);
    await toast(page, 'is not open to you');
    assert.equal(await page.getByRole('button', { name: /^(Edit|Refund|Fulfil|More actions)$/ }).count(), 0);
    await press(page, 'Capture');
    await store.owner.apply({ roles: [{ code: 'clerk', permissions: ['orders.view'] }] });
    await press(page.getByRole('dialog'), 'Capture');
    await page.getByText('This needs the permission payments.capture.').waitFor();
    assert.deepEqual(await bookedFor(store, order), ['authorization 113.00']);
  });

  it('leads from the dashboard to the work that waits', async () => {
    const { clerk } = await newAccount(store, { users: { clerk: { spendingLimit: '50.00' } } });
    const waiting = await clerk.buy({ KEG: 1 }, { ...GROUND, ...ON_TERMS });
    const owed = await store.guest.buy({ KEG: 1 }, { ...GROUND, ...IN_ADVANCE });
    await record(store.owner, owed, '40.00');
    await change(store.owner, 'cancelOrder', owed);
    const firstDate = `${new Date().getFullYear() + 1}-06-30`;
    const purchase = {
      lines: [{ sku: 'KEG', quantity: 1 }],
      shippingAddress: AUSTIN,
      ...GROUND,
      ...ON_TERMS,
    };
    await clerk.ask(
      `mutation ($input: RecurringOrderInput!) { createRecurringOrder(input: $input) { ${PROBLEMS} } }`,
      {
        input: {
          idempotencyKey: randomUUID(),
          name: 'Monthly kegs',
          purchase,
          cadence: { unit: 'MONTH', firstDate },
        },
      },
    );

    const page = await admin.open('/');
    const chart = page.getByRole('slider', { name: 'Orders by day' });
    await chart.press('Home');
    assert.match(await chart.getAttribute('aria-valuetext'), /: 0 orders$/);
    await assertAccessible(page);
    await follow(page, 'Record refund');
    await press(page.getByRole('dialog'), 'Record');
    await toast(page, 'Recorded');
    assert.deepEqual(await openAttention(store.owner), []);
    await follow(page, 'Needs attention');
    await follow(page, 'Resolved');
    await page.getByRole('button', { name: 'Refund owed' }).waitFor();

    await follow(page, 'Pending approvals');
    await press(page, `Actions for ${waiting.number}`);
    await press(page, 'Approve');
    await press(page.getByRole('dialog'), 'Approve');
    await toast(page, 'Decision saved');
    await follow(page, 'Invoices');
    await page
      .getByRole('table', { name: 'Invoices' })
      .getByRole('button', { name: /^Actions/ })
      .click();
    await follow(page, 'Record payment');
    await press(page.getByRole('dialog'), 'Record');
    await toast(page, 'Recorded');
    assert.equal((await standing(store, waiting)).at(-1), 'paid');

    await follow(page, 'Recurring orders');
    await follow(page, 'Monthly kegs');
    await press(page, 'Pause');
    await page.getByRole('button', { name: 'Resume' }).waitFor();
    await follow(page, 'All orders');
    await page.getByRole('table', { name: 'Orders' }).getByText('Cancelled').waitFor();
    await assertAccessible(page);
  });
});
