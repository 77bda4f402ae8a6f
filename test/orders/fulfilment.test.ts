import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';

describe('fulfilment', () => {
  const store = useStore({
    file: {
      warehouses: [{ code: 'east' }],
      products: [
        product('KEG', '90.00', { stock: { main: 2, east: 2 } }),
        product('TAP', '12.00'),
        product('GIFT', '0', { stock: null }),
      ],
    },
  });
  const staff = (...args) => change(store.owner, ...args);
  const tryStaff = (...args) => tryChange(store.owner, ...args);
  const stockOf = async (slug) =>
    (
      await store.owner.ask(
        'query ($slug: String!) { product(slug: $slug) { variants { stock { warehouse onHand reserved } } } }',
        { slug },
      )
    ).variants[0].stock;

  it('ships in parts from the warehouses that hold the units', async () => {
    const order = await store.guest.buy({ KEG: 3, TAP: 1 });
    const first = {
      idempotencyKey: 'first-pallet',
      lines: { KEG: 2 },
      trackingNumber: 'PRO-1',
      carrier: 'Freight',
    };
    await staff('fulfillOrder', order, first);
    const partly = await staff('fulfillOrder', order, first);
    assert.equal(partly.state, 'PartiallyFulfilled');
    assert.deepEqual(
      partly.lines.map((line) => line.fulfilledQuantity),
      [2, 0],
    );
    assert.deepEqual(partly.actions, ['capture', 'refund', 'fulfill']);
    assert.deepEqual(faults(await tryStaff('fulfillOrder', order, { lines: { KEG: 2 } })), [
      'INVALID_INPUT lines.0.quantity',
    ]);
    assert.deepEqual(faults(await tryStaff('cancelOrder', order)), ['INVALID_STATE']);

    const whole = await staff('fulfillOrder', order, { trackingNumber: 'PRO-2' });
    assert.equal(whole.state, 'Fulfilled');
    assert.deepEqual(whole.fulfillments, [
      { lines: [{ sku: 'KEG', quantity: 2 }], carrier: 'Freight', trackingNumber: 'PRO-1' },
      {
        lines: [
          { sku: 'KEG', quantity: 1 },
          { sku: 'TAP', quantity: 1 },
        ],
        carrier: null,
        trackingNumber: 'PRO-2',
      },
    ]);
    assert.deepEqual(await stockOf('keg'), [
      { warehouse: 'east', onHand: 1, reserved: 0 },
      { warehouse: 'main', onHand: 0, reserved: 0 },
    ]);
    assert.equal((await staff('captureOrder', order)).paymentStatus, 'captured');
  });

  it('ships and refunds a free, untracked order without a gateway', async () => {
    const order = await store.guest.buy({ GIFT: 2 }, { payment: null });
    assert.equal((await staff('fulfillOrder', order)).state, 'Fulfilled');
    assert.equal((await staff('refundOrder', order, { lines: { GIFT: 1 } })).state, 'Fulfilled');
    const refunded = await staff('refundOrder', order);
    assert.deepEqual([refunded.state, refunded.transactions, refunded.actions], ['Refunded', [], []]);
  });

  it('ships nothing that is on hold or cancelled', async () => {
    const order = await store.guest.buy({ TAP: 1 }, { payment: { method: 'test', token: 'hold' } });
    assert.deepEqual(faults(await tryStaff('fulfillOrder', order)), ['INVALID_STATE']);
    await staff('cancelOrder', order);
    assert.deepEqual(faults(await tryStaff('fulfillOrder', order)), ['INVALID_STATE']);
  });
});
