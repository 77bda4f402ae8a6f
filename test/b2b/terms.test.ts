import assert from 'node:assert/strict';
import { Decimal } from '../../shared/money/money.js';
import { about, shippedOrder, succeed } from '../after-sale/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { bookedFor, change, openAttention, tryChange } from '../support/orders.js';
import { assertRefused, linesOf, paymentOffers } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { IN_ADVANCE, METHODS, newAccount, ON_TERMS, record, standing, useEvents } from './helpers.js';

describe('buying without a gateway', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'default' }, { code: 'protected', extensions: { package_protection: {} } }],
      paymentMethods: METHODS,
      products: [product('KEG', '100.00', { stock: 1000 }), product('RARE', '100.00', { stock: 1 })],
    },
  });
  const eventsOf = useEvents(store);
  const staff = (...args) => change(store.owner, ...args);
  const kegs = (quantity, input = ON_TERMS) => ({ lines: linesOf({ KEG: quantity }), ...input });
  const refundsOwed = async ({ id }) =>
    (await openAttention(store.owner)).filter(({ kind, order }) => kind === 'refund_owed' && order.id === id);

  it('requires a PO number where the account does, and finds the order by it', async () => {
    const { boss } = await newAccount(store, { requiresPoNumber: true });
    await assertRefused(store, kegs(1, { poNumber: ' ' }), ['INVALID_INPUT poNumber'], boss);
    await boss.buy({ KEG: 1 }, { poNumber: 'PO-77%A' });
    await boss.buy({ KEG: 1 }, { poNumber: '880042' });
    for (const [search, poNumber] of [
      ['77%a', 'PO-77%A'],
      ['880042', '880042'],
    ])
      assert.deepEqual(await boss.ask(`{ orders(search: "${search}") { orders { poNumber } } }`), {
        orders: [{ poNumber }],
      });
  });

  it('ships an order on terms before it is paid, and takes its money in parts', async () => {
    const { boss, balance } = await newAccount(store);
    const order = await boss.buy({ KEG: 3 }, ON_TERMS);
    assert.deepEqual(await standing(store, order), [
      'AwaitingFulfillment',
      'unpaid',
      '300.00',
      '0.00',
      'open',
    ]);
    const { invoice } = await boss.order(order.id, 'invoice { issuedAt dueAt }');
    assert.equal(new Date(invoice.dueAt) - new Date(invoice.issuedAt), 30 * 86_400_000);
    assert.deepEqual(await boss.ask('{ myAccount { terms { availableCredit { amount } } } }'), {
      terms: { availableCredit: { amount: '700.00' } },
    });
    await staff('fulfillOrder', order);

    await Promise.all([1, 2].map(() => record(store.owner, order, '120.00', { key: 'first' })));
    assert.deepEqual(await standing(store, order), ['Fulfilled', 'partially_paid', '180.00', '0.00', 'open']);
    assert.equal(await balance(), '180.00');
    assert.deepEqual(faults(await record(store.owner, order, '1', { key: 'first' })), [
      'IDEMPOTENCY_CONFLICT idempotencyKey',
    ]);
    for (const amount of ['180.01', '0', '1.001'])
      assert.deepEqual(faults(await record(store.owner, order, amount)), ['INVALID_INPUT amount']);
    assert.deepEqual(faults(await record(store.owner, order, '1', { kind: 'barter' })), [
      'INVALID_INPUT kind',
    ]);
    await assert.rejects(record(boss, order, '180.00'), /FORBIDDEN/);

    await record(store.owner, order, '180.00');
    assert.deepEqual(await standing(store, order), ['Fulfilled', 'captured', '0.00', '0.00', 'paid']);
    assert.deepEqual(faults(await record(store.owner, order, '1')), ['INVALID_STATE']);
    const { timeline } = await boss.order(order.id, 'timeline { type message }');
    assert.deepEqual(
      timeline.filter(({ type }) => type === 'offline_payment').map(({ message }) => message),
      ['Received 120.00 USD (check 2041).', 'Received 180.00 USD (check 2041).'],
    );
    assert.deepEqual(
      [await balance(), await bookedFor(store, order), await eventsOf(order, 1)],
      ['0.00', [], ['invoice.paid']],
    );
  });

  it('offers terms only where they are open, and says why they are not', async () => {
    const { boss, save } = await newAccount(store);
    const offersTerms = async (client, KEG) => (await paymentOffers(client, { KEG })).includes('terms');
    assert.deepEqual(
      [await offersTerms(boss, 10), await offersTerms(boss, 11), await offersTerms(store.guest, 1)],
      [true, false, false],
    );
    await assertRefused(store, kegs(1), ['PAYMENT_UNAVAILABLE payment.method']);
    await assertRefused(store, kegs(11), ['CREDIT_LIMIT_EXCEEDED payment.method'], boss);
    await assertRefused(
      store,
      kegs(1, { payment: { method: 'terms', token: 'ok' } }),
      ['INVALID_INPUT payment.token'],
      boss,
    );
    await save({ terms: { creditHold: true } });
    assert.equal(await offersTerms(boss, 1), false);
    await assertRefused(store, kegs(1), ['CREDIT_HOLD payment.method'], boss);
    await save({ terms: { creditHold: false, currency: 'EUR' } });
    await assertRefused(store, kegs(1), ['PAYMENT_UNAVAILABLE payment.method'], boss);
  });

  it('names the field of terms that make no sense', async () => {
    const { boss, code } = await newAccount(store);
    await boss.buy({ KEG: 1 }, ON_TERMS);
    const save = async (input) =>
      faults(
        await store.owner.ask(
          `mutation ($input: AccountInput!) { saveAccount(input: $input) { ${PROBLEMS} } }`,
          { input },
        ),
      );
    assert.deepEqual(await save({ code: 'new', terms: { creditLimit: '5' } }), [
      'INVALID_INPUT terms.netDays',
    ]);
    assert.deepEqual(await save({ code, terms: { creditLimit: '5.001' } }), [
      'INVALID_INPUT terms.creditLimit',
    ]);
    assert.deepEqual(await save({ code, terms: { currency: 'EUR' } }), ['INVALID_STATE terms.currency']);
  });

  it('keeps 12 concurrent orders within the limit', async () => {
    const { boss, balance } = await newAccount(store);
    const results = await Promise.all(Array.from({ length: 12 }, () => boss.checkout(kegs(3))));
    assert.equal(results.filter(({ status }) => status === 'PLACED').length, 3);
    assert.deepEqual(results.flatMap(faults), Array(9).fill('CREDIT_LIMIT_EXCEEDED payment.method'));
    assert.equal(await balance(), '900.00');
  });

  it('follows edits, and frees the credit of a failed checkout and a cancelled order', async () => {
    const { boss, balance } = await newAccount(store);
    await assertRefused(
      store,
      { lines: linesOf({ RARE: 2 }), ...ON_TERMS },
      ['OUT_OF_STOCK lines.0.quantity'],
      boss,
    );
    const order = await boss.buy({ KEG: 2 }, ON_TERMS);
    await change(boss, 'modifyOrder', order, { lines: { KEG: 10 } });
    assert.equal(await balance(), '1000.00');
    assert.deepEqual(faults(await tryChange(boss, 'modifyOrder', order, { lines: { KEG: 11 } })), [
      'CREDIT_LIMIT_EXCEEDED',
    ]);
    await change(boss, 'modifyOrder', order, { lines: { KEG: 4 } });
    assert.deepEqual(
      [await balance(), await boss.order(order.id, 'invoice { amount { amount } }')],
      ['400.00', { invoice: { amount: { amount: '400.00' } } }],
    );
    await staff('cancelOrder', order);
    assert.deepEqual(await standing(store, order), ['Cancelled', 'voided', '0.00', '0.00', 'void']);
    assert.equal(await balance(), '0.00');
  });

  it('refunds what is owed first, and what was paid only once', async () => {
    const { boss, balance, grantCredit } = await newAccount(store);
    const credit = async () => (await boss.ask('{ myStoreCredit { amount } }')).amount;
    await grantCredit('50.00');
    const order = await boss.buy({ KEG: 5 }, { ...ON_TERMS, useStoreCredit: true });
    await record(store.owner, order, '300.00');
    assert.equal(await balance(), '150.00');

    await staff('refundOrder', order, { lines: { KEG: 1 }, toStoreCredit: true });
    assert.deepEqual([await balance(), await credit()], ['50.00', '0.00']);
    assert.deepEqual(faults(await tryChange(boss, 'modifyOrder', order, { lines: { KEG: 1 } })), [
      'INVALID_STATE',
    ]);
    await staff('refundOrder', order, { lines: { KEG: 1 } });
    assert.deepEqual(await standing(store, order), [
      'AwaitingFulfillment',
      'partially_refunded',
      '0.00',
      '50.00',
      'paid',
    ]);
    await staff('refundOrder', order, { lines: { KEG: 1 }, toStoreCredit: true });
    const closed = await staff('refundOrder', order);
    assert.deepEqual(
      [closed.state, closed.paymentStatus, closed.pendingRefundTotal.amount, await credit()],
      ['Refunded', 'refunded', '250.00', '100.00'],
    );
    assert.deepEqual(faults(await tryChange(store.owner, 'refundOrder', order)), ['INVALID_STATE']);

    const payBack = (amount) => record(store.owner, order, amount, { name: 'recordOfflineRefund' });
    assert.deepEqual(faults(await payBack('250.01')), ['INVALID_INPUT amount']);
    assert.equal((await refundsOwed(order)).length, 2);
    await payBack('250.00');
    assert.deepEqual(await store.owner.order(order.id, 'refundedTotal { amount }'), {
      refundedTotal: { amount: '350.00' },
    });
    assert.deepEqual([await refundsOwed(order), await bookedFor(store, order)], [[], []]);
  });

  it('takes a return off the invoice, and leaves a claim on it', async () => {
    const { boss, balance } = await newAccount(store);
    const order = await shippedOrder(store, boss.in('protected'), { KEG: 3 }, ON_TERMS);
    const fee = order.feeTotal.amount;
    const claim = await succeed(boss, 'submitClaim', about(order, { KEG: 1 }));
    await succeed(store.owner, 'approveClaim', { claimId: claim.id });
    assert.equal(await balance(), order.grandTotal.amount);

    const { id: returnId } = await succeed(boss, 'requestReturn', about(order, { KEG: 1 }));
    await succeed(store.owner, 'approveReturn', { returnId });
    await succeed(store.owner, 'receiveReturn', { returnId });
    assert.equal(await balance(), new Decimal(fee).plus(200).toFixed(2));
    await staff('refundOrder', order);
    assert.deepEqual(await standing(store, order), ['Refunded', 'unpaid', '100.00', '0.00', 'open']);
    await record(store.owner, order, '100.00');
    assert.deepEqual(await standing(store, order), ['Refunded', 'captured', '0.00', '0.00', 'paid']);
  });

  it('lets staff order on terms, and shows an invoice only with its order', async () => {
    const { boss, code, emailOf } = await newAccount(store);
    const { boss: stranger } = await newAccount(store);
    const started = await store.owner.ask(
      'mutation ($input: StaffOrderInput!) { createOrder(input: $input) { id status } }',
      {
        input: { idempotencyKey: code, email: emailOf('boss'), poNumber: 'PHONE-1', ...kegs(1) },
      },
    );
    await store.owner.follow(started);
    const list = (client, args = 'limit: 5') =>
      client.ask(`{ invoices(${args}) { total invoices { number balance { amount } order { poNumber } } } }`);
    const own = await list(boss);
    for (const search of ['phone-1', own.invoices[0].number]) {
      assert.deepEqual(await list(boss, `search: "${search}", sortBy: "due_at"`), own);
      assert.equal((await list(stranger, `search: "${search}"`)).total, 0);
    }
    assert.equal((await list(boss, 'search: "phone-2"')).total, 0);
    const [{ number, ...invoice }] = own.invoices;
    assert.deepEqual(
      [own.total, invoice],
      [1, { balance: { amount: '100.00' }, order: { poNumber: 'PHONE-1' } }],
    );
    assert.deepEqual(await list(store.owner, `account: "${code}", status: open`), own);
    assert.equal((await list(stranger, `account: "${code}"`)).total, 0);
    const one = `{ invoice(number: "${number}") { number } }`;
    assert.deepEqual([await boss.ask(one), await stranger.ask(one)], [{ number }, null]);
  });

  it('ships an order paid in advance only once all its money is in', async () => {
    const order = await store.guest.buy({ KEG: 2 }, IN_ADVANCE);
    await record(store.owner, order, '150.00');
    assert.deepEqual(await standing(store, order), [
      'AwaitingPayment',
      'partially_paid',
      '50.00',
      '0.00',
      undefined,
    ]);
    assert.deepEqual(faults(await tryChange(store.owner, 'fulfillOrder', order)), ['INVALID_STATE']);
    assert.deepEqual((await record(store.owner, order, '50.00')).order, {
      state: 'AwaitingFulfillment',
      paymentStatus: 'captured',
    });
    assert.equal((await staff('fulfillOrder', order)).state, 'Fulfilled');
  });
});
