import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change, movements, orderWhen, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';

describe('refunds', () => {
  const store = useStore({
    file: {
      products: ['AIRLOCK', 'BUNG', 'CAPPER', 'DRUM'].map((sku) => product(sku, '9.99', { stock: 20 })),
      paymentMethods: [
        TEST_CARD,
        { code: 'now', gateway: 'test', config: { capture_mode: 'capture' } },
        { code: 'soon', gateway: 'test', config: { capture_mode: 'capture', settle_after_seconds: 3600 } },
      ],
      taxRates: [{ name: 'Austin', country: 'US', state: 'TX', percent: '8.25' }],
    },
  });
  const staff = (...args) => change(store.owner, ...args);
  const tryStaff = (...args) => tryChange(store.owner, ...args);
  const paid = (lines, method = 'now') => store.guest.buy(lines, { payment: { method, token: 'ok' } });

  it('returns exactly what was paid, one unit at a time, and refuses one more', async () => {
    const order = await paid({ AIRLOCK: 3 });
    assert.equal(order.grandTotal.amount, '32.44');
    let latest;
    for (let unit = 0; unit < 3; unit++)
      latest = await staff('refundOrder', order, { lines: { AIRLOCK: 1 } });

    assert.deepEqual((await bookedFor(store, order)).slice(1), [
      'refund 10.81',
      'refund 10.82',
      'refund 10.81',
    ]);
    assert.deepEqual(
      latest.refunds.map(({ lines }) => lines[0].taxLines[0].amount.amount),
      ['0.82', '0.83', '0.82'],
    );
    assert.deepEqual(
      [latest.state, latest.paymentStatus, latest.refundedTotal.amount],
      ['Refunded', 'refunded', '32.44'],
    );
    assert.deepEqual(faults(await tryStaff('refundOrder', order, { lines: { AIRLOCK: 1 } })), [
      'INVALID_STATE',
    ]);
  });

  it('refunds once for one key, and refuses that key with other input', async () => {
    const order = await paid({ AIRLOCK: 2 });
    const args = { idempotencyKey: 'double-click', amount: '5.00' };
    await Promise.all([staff('refundOrder', order, args), staff('refundOrder', order, args)]);
    await store.temporal.workflow.getHandle(order.workflowId).result();
    await staff('refundOrder', order, args);

    assert.deepEqual(faults(await tryStaff('refundOrder', order, { ...args, amount: '6.00' })), [
      'IDEMPOTENCY_CONFLICT idempotencyKey',
    ]);
    assert.deepEqual((await bookedFor(store, order)).slice(1), ['refund 5.00']);
  });

  it('never returns more than was taken, also to requests that race', async () => {
    const order = await paid({ AIRLOCK: 1 });
    const results = await Promise.all(
      [1, 2, 3].map(() => tryStaff('refundOrder', order, { amount: '4.00' })),
    );
    assert.deepEqual(results.map(faults).sort(), [[], [], ['INVALID_INPUT amount']]);
    assert.deepEqual(faults(await tryStaff('refundOrder', order, { lines: { AIRLOCK: 1 } })), [
      'INVALID_INPUT lines',
    ]);
    assert.equal((await staff('refundOrder', order)).refundedTotal.amount, '10.81');
  });

  it('names the line or the field that is wrong', async () => {
    const order = await paid({ AIRLOCK: 1 });
    const refused = async (args) => faults(await tryStaff('refundOrder', order, args));
    assert.deepEqual(await refused({ lines: { AIRLOCK: 2, BUNG: 1 } }), [
      'INVALID_INPUT lines.0.quantity',
      'NOT_FOUND lines.1.sku',
    ]);
    assert.deepEqual(await refused({ lines: { AIRLOCK: 1 }, amount: '1.00' }), ['INVALID_INPUT amount']);
    assert.deepEqual(await refused({ lines: [] }), ['INVALID_INPUT lines']);
    assert.deepEqual(await refused({ reason: 'to 4111 1111 1111 1111' }), ['INVALID_INPUT reason']);
    assert.deepEqual(await bookedFor(store, order), ['charge 10.81']);
  });

  it('puts shipped units back on sale only when asked to', async () => {
    const order = await paid({ BUNG: 3 });
    await staff('fulfillOrder', order);
    await staff('refundOrder', order, { lines: { BUNG: 1 } });
    assert.equal(await store.guest.available('BUNG'), 17);
    await staff('refundOrder', order, { lines: { BUNG: 2 }, restock: true });
    assert.equal(await store.guest.available('BUNG'), 19);
  });

  it('takes unshipped units first, frees them unless told not to, and ships only the rest', async () => {
    const order = await paid({ CAPPER: 4 });
    await staff('fulfillOrder', order, { lines: { CAPPER: 2 } });
    assert.equal((await staff('refundOrder', order, { lines: { CAPPER: 1 } })).state, 'PartiallyFulfilled');
    assert.equal(await store.guest.available('CAPPER'), 17);
    assert.equal(
      (await staff('refundOrder', order, { lines: { CAPPER: 1 }, restock: false })).state,
      'Fulfilled',
    );
    assert.equal(await store.guest.available('CAPPER'), 17);
  });

  it('voids an order that is only authorized, and refuses part of one', async () => {
    const order = await store.guest.buy({ DRUM: 2 });
    assert.deepEqual(faults(await tryStaff('refundOrder', order, { amount: '1.00' })), ['INVALID_STATE']);
    const refunded = await staff('refundOrder', order);
    assert.deepEqual([refunded.state, refunded.paymentStatus], ['Refunded', 'voided']);
    assert.deepEqual(
      [refunded.refunds.map(({ amount }) => amount.amount), refunded.refundedTotal.amount],
      [['21.63'], '0.00'],
    );
    assert.equal(await store.guest.available('DRUM'), 20);
  });

  it('sends a waiting refund by itself once the payment has settled, and ships meanwhile', async () => {
    const order = await paid({ AIRLOCK: 2 }, 'soon');
    await staff('refundOrder', order, { lines: { AIRLOCK: 1 } });
    assert.equal(movements(await staff('fulfillOrder', order)).at(-1), 'refund pending 10.82');

    await store.owner.apply({ paymentMethods: [{ code: 'soon', config: { settle_after_seconds: 0 } }] });
    const settled = await orderWhen(
      store.owner,
      order,
      'the refund is sent',
      (now) => now.paymentStatus === 'partially_refunded',
    );
    assert.equal(settled.refundedTotal.amount, '10.82');
    assert.deepEqual(await bookedFor(store, order), ['charge 21.63', 'refund 10.82']);
  });
});
