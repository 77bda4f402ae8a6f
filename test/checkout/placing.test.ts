import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const movements = (order) =>
  order.transactions.map(({ type, status, amount }) => `${type} ${status} ${amount.amount}`);

describe('placing an order', () => {
  const store = useStore({
    file: {
      products: [product('DECANTER', '40.00'), product('FUNNEL', '7.50'), product('SAMPLE', '0')],
      paymentMethods: [TEST_CARD, { code: 'at-once', gateway: 'test', config: { capture_mode: 'capture' } }],
      shippingMethods: [
        { code: 'ground', config: { amount: '6.00' } },
        { code: 'pickup', config: { amount: '0' } },
      ],
      taxRates: [{ name: 'Texas', country: 'US', state: 'TX', percent: '6.25' }],
    },
  });

  it('authorizes the total, reserves the stock and starts the order workflow', async () => {
    const order = await store.guest.buy({ DECANTER: 2, FUNNEL: 1 }, { shippingMethod: 'ground' });

    assert.deepEqual(
      [order.number, order.state, order.paymentStatus],
      ['1001', 'AwaitingFulfillment', 'authorized'],
    );
    assert.deepEqual(
      [order.subtotal.amount, order.taxTotal.amount, order.grandTotal.amount],
      ['87.50', '5.47', '98.97'],
    );
    assert.deepEqual(movements(order), ['authorization authorized 98.97']);
    assert.deepEqual(await store.gatewayRequests(), ['authorization 98.97']);
    assert.equal(await store.guest.available('DECANTER'), 98);
    const workflow = await store.temporal.workflow.getHandle(order.workflowId).describe();
    assert.equal(workflow.type, 'orderWorkflow');
  });

  it('charges at once where the method captures', async () => {
    const order = await store.guest.buy(
      { FUNNEL: 2 },
      { shippingMethod: 'pickup', payment: { method: 'at-once', token: 'ok' } },
    );
    assert.equal(order.paymentStatus, 'captured');
    assert.deepEqual(movements(order), ['charge captured 15.94']);
  });

  it('holds the order where the gateway holds the payment', async () => {
    const order = await store.guest.buy(
      { FUNNEL: 1 },
      { shippingMethod: 'pickup', payment: { method: 'test', token: 'hold' } },
    );
    assert.deepEqual([order.state, order.paymentStatus], ['HeldForReview', 'held_for_review']);
  });

  it('calls no gateway where there is nothing to pay', async () => {
    const before = await store.gatewayRequests();
    const order = await store.guest.buy({ SAMPLE: 1 }, { shippingMethod: 'pickup', payment: null });
    assert.deepEqual([order.paymentStatus, order.transactions], ['not_required', []]);
    assert.deepEqual(await store.gatewayRequests(), before);
  });

  it('has given the stock back by the time it reports a decline', async () => {
    const before = await store.guest.available('DECANTER');
    const checkout = await store.guest.checkout({
      lines: [{ sku: 'DECANTER', quantity: 3 }],
      shippingMethod: 'ground',
      payment: { method: 'test', token: 'please-decline' },
    });
    assert.deepEqual(
      [checkout.status, checkout.order, faults(checkout)],
      ['FAILED', null, ['PAYMENT_DECLINED payment']],
    );
    assert.equal(await store.guest.available('DECANTER'), before);
  });
});
