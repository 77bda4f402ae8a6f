import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { change, openAttention } from '../support/orders.js';
import { useAuthorizeNetStore } from './helpers.js';

describe('the life of an order at Authorize.net', () => {
  const store = useAuthorizeNetStore({ products: [product('CASK', '40.00', { stock: 10 })] });
  const staff = (...args) => change(store.owner, ...args);

  it('authorizes, edits, captures, ships and refunds, and the gateway agrees at each step', async () => {
    const gateway = await store.addGateway();
    const order = await store.guest.buy({ CASK: 2 }, gateway.card());
    assert.deepEqual(gateway.ledger(), ['authorizedPendingCapture 80.00']);

    await staff('modifyOrder', order, { lines: { CASK: 3 } });
    assert.deepEqual(gateway.ledger(), ['voided 80.00', 'authorizedPendingCapture 120.00']);

    await staff('captureOrder', order);
    assert.deepEqual(gateway.ledger(), ['voided 80.00', 'capturedPendingSettlement 120.00']);
    assert.equal((await staff('fulfillOrder', order, { trackingNumber: '1Z999' })).state, 'Fulfilled');

    gateway.settleBatch();
    await staff('refundOrder', order, { lines: { CASK: 1 }, restock: true });
    const refunded = await staff('refundOrder', order);
    assert.deepEqual(
      [refunded.state, refunded.paymentStatus, refunded.refundedTotal.amount],
      ['Refunded', 'refunded', '120.00'],
    );
    assert.deepEqual(gateway.ledger().slice(1), [
      'settledSuccessfully 120.00',
      'refundPendingSettlement 40.00',
      'refundPendingSettlement 80.00',
    ]);
    assert.equal(await store.guest.available('CASK'), 8);
    assert.deepEqual(await openAttention(store.owner), []);
  });

  it('charges in one call in capture mode, and keeps no card', async () => {
    const gateway = await store.addGateway({ capture_mode: 'capture' });
    const order = await store.guest.buy({ CASK: 1 }, gateway.card());
    assert.equal(order.paymentStatus, 'captured');
    assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 40.00']);
    assert.deepEqual(
      gateway.requests.map(({ transactionType }) => transactionType),
      ['authCaptureTransaction'],
    );
  });
});
