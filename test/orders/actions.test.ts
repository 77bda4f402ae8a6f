import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change, FULL_ORDER, movements, tryChange } from '../support/orders.js';
import { stockLevels } from '../support/shopping.js';
import { OWNER, useStore } from '../support/store.js';

describe('what staff do with an order', () => {
  const store = useStore({
    file: {
      warehouses: [{ code: 'east' }],
      products: [
        product('CASK', '60.00'),
        product('SPILE', '5.00', { stock: 10 }),
        product('KEG', '90.00', { stock: { main: 2, east: 2 } }),
        product('TAP', '12.00'),
        product('GIFT', '0', { stock: null }),
      ],
      paymentMethods: [TEST_CARD, { code: 'batch', gateway: 'test', config: { settle_after_seconds: 3600 } }],
    },
  });
  const staff = (...args) => change(store.owner, ...args);
  const tryStaff = (...args) => tryChange(store.owner, ...args);

  describe('capturing and cancelling', () => {
    it('captures the whole total once, and says who did', async () => {
      const order = await store.guest.buy({ CASK: 2 });
      assert.deepEqual((await store.owner.order(order.id, FULL_ORDER)).actions, [
        'capture',
        'cancel',
        'refund',
        'fulfill',
        'modify',
      ]);

      const captured = await staff('captureOrder', order);
      assert.deepEqual([captured.paymentStatus, captured.capturedTotal.amount], ['captured', '120.00']);
      assert.deepEqual(captured.actions, ['cancel', 'refund', 'fulfill']);
      assert.deepEqual(
        captured.timeline.map(({ type, actor }) => [type, actor.email ?? actor.kind]),
        [
          ['placed', 'guest'],
          ['payment_capture', OWNER.email],
        ],
      );
      assert.deepEqual(faults(await tryStaff('captureOrder', order)), ['INVALID_STATE']);
      assert.deepEqual(await bookedFor(store, order), ['authorization 120.00', 'capture 120.00']);
    });

    it('captures less, and refuses more, nothing or a fraction of a cent', async () => {
      const order = await store.guest.buy({ CASK: 1 });
      for (const amount of ['60.01', '0', '10.005', '-5', 'ten']) {
        assert.deepEqual(
          faults(await tryStaff('captureOrder', order, { amount })),
          ['INVALID_INPUT amount'],
          amount,
        );
      }
      await staff('captureOrder', order, { amount: '45.5' });
      const refunded = await staff('refundOrder', order);
      assert.deepEqual([refunded.state, refunded.refundedTotal.amount], ['Refunded', '45.50']);
      assert.deepEqual(await bookedFor(store, order), [
        'authorization 60.00',
        'capture 45.50',
        'refund 45.50',
      ]);
    });

    it('voids the hold and frees the stock once, however often it is cancelled', async () => {
      const order = await store.guest.buy({ SPILE: 4 });
      assert.equal(await store.guest.available('SPILE'), 6);
      const results = await Promise.all([1, 2, 3].map(() => tryStaff('cancelOrder', order)));

      assert.deepEqual(results.map(faults).sort(), [[], ['INVALID_STATE'], ['INVALID_STATE']]);
      const cancelled = await store.owner.order(order.id, FULL_ORDER);
      assert.deepEqual(
        [cancelled.state, cancelled.paymentStatus, cancelled.actions],
        ['Cancelled', 'voided', []],
      );
      assert.equal(await store.guest.available('SPILE'), 10);
      assert.deepEqual(await bookedFor(store, order), ['authorization 20.00', 'void 20.00']);
    });

    it('refunds only what is left when a partly refunded order is cancelled', async () => {
      const order = await store.guest.buy({ CASK: 2 });
      await staff('captureOrder', order);
      assert.equal(
        (await staff('refundOrder', order, { amount: '35.50' })).paymentStatus,
        'partially_refunded',
      );

      const cancelled = await staff('cancelOrder', order);
      assert.deepEqual(
        [cancelled.state, cancelled.paymentStatus, cancelled.refundedTotal.amount],
        ['Cancelled', 'refunded', '120.00'],
      );
      assert.deepEqual((await bookedFor(store, order)).slice(2), ['refund 35.50', 'refund 84.50']);
    });

    it('keeps a partial refund pending before settlement, and lets a void take its place', async () => {
      const order = await store.guest.buy({ CASK: 2 }, { payment: { method: 'batch', token: 'ok' } });
      await staff('captureOrder', order);
      const waiting = await staff('refundOrder', order, { amount: '35.50' });
      assert.deepEqual([waiting.pendingRefundTotal.amount, waiting.refundedTotal.amount], ['35.50', '0.00']);
      assert.equal(movements(waiting).at(-1), 'refund pending 35.50');

      const cancelled = await staff('cancelOrder', order);
      assert.deepEqual(movements(cancelled).slice(2), ['refund voided 35.50', 'void voided 120.00']);
      assert.deepEqual(
        [cancelled.pendingRefundTotal.amount, cancelled.refundedTotal.amount],
        ['0.00', '120.00'],
      );
      assert.deepEqual(await bookedFor(store, order), [
        'authorization 120.00',
        'capture 120.00',
        'void 120.00',
      ]);
    });

    it('ends with nothing taken when a capture races a cancellation', async () => {
      for (const names of [
        ['captureOrder', 'cancelOrder'],
        ['cancelOrder', 'captureOrder'],
      ]) {
        const order = await store.guest.buy({ CASK: 1 });
        const results = await Promise.all(names.map((name) => tryStaff(name, order)));
        const wasCaptured = results[names.indexOf('captureOrder')].problems.length === 0;

        assert.equal((await store.owner.order(order.id)).state, 'Cancelled');
        assert.deepEqual(
          (await bookedFor(store, order)).slice(1),
          wasCaptured ? ['capture 60.00', 'refund 60.00'] : ['void 60.00'],
        );
      }
    });

    it('opens the workflow again from the rows after it has ended', async () => {
      const order = await store.guest.buy({ CASK: 1 });
      await staff('captureOrder', order);
      await store.temporal.workflow.getHandle(order.workflowId).result();
      assert.equal((await staff('cancelOrder', order)).paymentStatus, 'refunded');
    });

    it('answers NOT_FOUND for an order that is not there', async () => {
      for (const id of ['1001', crypto.randomUUID()]) {
        assert.deepEqual(faults(await tryStaff('cancelOrder', { id })), ['NOT_FOUND orderId']);
      }
    });
  });

  describe('fulfilment', () => {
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
      assert.deepEqual(await stockLevels(store, 'KEG'), { east: '0/1', main: '0/0' });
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
});
