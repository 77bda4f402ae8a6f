import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { movements } from '../support/orders.js';
import { quote, shippingOffers, assertRefused, linesOf, booked } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const totalsOf = ({ quote: { subtotal, shippingTotal, taxTotal, grandTotal } }) =>
  [subtotal, shippingTotal, taxTotal, grandTotal].map(({ amount }) => amount);

describe('from a quote to an order', () => {
  const store = useStore({
    file: {
      products: [
        product('DECANTER', '40.00'),
        product('CARAFE', '40.00'),
        product('FUNNEL', '7.50'),
        product('SAMPLE', '0'),
      ],
      paymentMethods: [TEST_CARD, { code: 'at-once', gateway: 'test', config: { capture_mode: 'capture' } }],
      shippingMethods: [
        { code: 'air', config: { amount: '19.00' } },
        { code: 'ground', config: { amount: '6.00' } },
        { code: 'pickup', config: { amount: '0' } },
      ],
      taxRates: [{ name: 'Texas', country: 'US', state: 'TX', percent: '6.25' }],
    },
  });

  describe('placing an order', () => {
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

  describe('a quote', () => {
    it('has only the goods before there is an address', async () => {
      const result = await quote(store.guest, { DECANTER: 2 }, { shippingAddress: null });
      assert.deepEqual([totalsOf(result), result.shippingOptions], [['80.00', '0.00', '0.00', '80.00'], []]);
    });

    it('adds the tax and the shipping options, cheapest first, with an address', async () => {
      assert.deepEqual(totalsOf(await quote(store.guest, { DECANTER: 2 })), [
        '80.00',
        '0.00',
        '5.00',
        '85.00',
      ]);
      assert.deepEqual(await shippingOffers(store.guest, { DECANTER: 2 }), [
        'pickup 0.00',
        'ground 6.00',
        'air 19.00',
      ]);
    });

    it('holds nothing, and is what the checkout then takes', async () => {
      const before = await store.guest.available('DECANTER');
      const result = await quote(store.guest, { DECANTER: 2 }, { shippingMethod: 'air' });
      assert.deepEqual(totalsOf(result), ['80.00', '19.00', '5.00', '104.00']);
      assert.equal(await store.guest.available('DECANTER'), before);

      const buy = () => store.guest.buy({ DECANTER: 2 }, { shippingMethod: 'air' });
      assert.deepEqual(await booked(store, buy), ['authorization 104.00']);
    });

    it('names the field that is wrong', async () => {
      assert.deepEqual(faults(await quote(store.guest, { DECANTER: 1, NONE: 1 })), ['NOT_FOUND lines.1.sku']);
      assert.deepEqual(faults(await quote(store.guest, { DECANTER: 0 })), ['INVALID_INPUT lines.0.quantity']);
    });
  });

  describe('a price that changes before the buyer pays', () => {
    const pickup = { shippingMethod: 'pickup' };

    it('is shown to the buyer, and charged only once confirmed', async () => {
      const reviewed = await quote(store.guest, { CARAFE: 1 });
      assert.equal(reviewed.quote.grandTotal.amount, '42.50');
      await store.owner.apply({ products: [product('CARAFE', '46.00')] });

      const input = { lines: linesOf({ CARAFE: 1 }), ...pickup, expectedTotal: '42.50' };
      const refused = await assertRefused(store, input, ['PRICE_CHANGED expectedTotal']);
      assert.equal(refused.quote.grandTotal.amount, '48.88');

      const buy = () => store.guest.buy({ CARAFE: 1 }, { ...pickup, expectedTotal: '48.88' });
      assert.deepEqual(await booked(store, buy), ['authorization 48.88']);
    });

    it('stops the checkout also where the total has fallen', async () => {
      await assertRefused(store, { lines: linesOf({ CARAFE: 1 }), ...pickup, expectedTotal: '60' }, [
        'PRICE_CHANGED expectedTotal',
      ]);
    });
  });
});
