import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { orderWhen } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { IN_ADVANCE, METHODS, newAccount, ON_TERMS, record, standing, useEvents } from './helpers.js';

describe('deadlines of B2B orders', () => {
  const store = useStore({
    skipsTime: true,
    file: {
      paymentMethods: METHODS,
      products: ['KEG', 'CASK', 'CRATE'].map((sku) => product(sku, '100.00')),
    },
  });
  const eventsOf = useEvents(store);
  const cancelled = (order) =>
    orderWhen(store.owner, order, 'it is cancelled', ({ state }) => state === 'Cancelled');

  it('reminds the approvers, and then cancels the order and releases all that it held', async () => {
    const { clerk, balance, grantCredit } = await newAccount(store, {
      users: { clerk: { spendingLimit: '50' } },
    });
    await grantCredit('30.00');
    const order = await clerk.buy({ KEG: 2 }, { ...ON_TERMS, useStoreCredit: true });
    await store.skip('71 hours');
    assert.deepEqual(await eventsOf(order, 2), ['approval.requested', 'approval.reminded']);
    assert.equal(await balance(), '170.00');
    await store.skip('2 hours');
    await cancelled(order);
    assert.deepEqual(await eventsOf(order, 3), [
      'approval.requested',
      'approval.reminded',
      'approval.expired',
    ]);
    assert.deepEqual(
      [await balance(), await store.guest.available('KEG'), await clerk.ask('{ myStoreCredit { amount } }')],
      ['0.00', 100, { amount: '30.00' }],
    );
  });

  it('cancels an order whose advance does not come in full', async () => {
    const order = await store.guest.buy({ CASK: 2 }, IN_ADVANCE);
    await record(store.owner, order, '20.00');
    await store.skip('6 days');
    assert.equal(await store.guest.available('CASK'), 98);
    await store.skip('25 hours');
    await cancelled(order);
    assert.deepEqual(await standing(store, order), ['Cancelled', 'refunded', '0.00', '20.00', undefined]);
    assert.equal(await store.guest.available('CASK'), 100);
  });

  it('reminds of an invoice before and after it is due, a bounded number of times', async () => {
    const { boss } = await newAccount(store);
    const [late, prompt] = [await boss.buy({ CRATE: 1 }, ON_TERMS), await boss.buy({ CRATE: 1 }, ON_TERMS)];
    const overdue = async () =>
      (await boss.ask('{ invoices(overdue: true) { invoices { order { id } } } }')).invoices.map(
        ({ order }) => order.id,
      );
    await store.skip('28 days');
    assert.deepEqual(
      [await eventsOf(late, 1), await eventsOf(prompt, 1), await overdue()],
      [['invoice.due_soon'], ['invoice.due_soon'], []],
    );
    await record(store.owner, prompt, '100.00');
    await store.skip('3 days');
    assert.deepEqual(
      [await eventsOf(late, 2), await overdue()],
      [['invoice.due_soon', 'invoice.overdue'], [late.id]],
    );
    await store.skip('30 days');
    await record(store.owner, late, '100.00');
    assert.deepEqual(await eventsOf(late, 4), [
      'invoice.due_soon',
      'invoice.overdue',
      'invoice.overdue',
      'invoice.paid',
    ]);
    assert.deepEqual(
      [await eventsOf(prompt, 2), await overdue()],
      [['invoice.due_soon', 'invoice.paid'], []],
    );
  });
});
