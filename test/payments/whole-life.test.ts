import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, openAttention } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';
import { useAuthorizeNetStore } from './helpers.js';

describe('an order that is paid at Authorize.net', () => {
  const store = useAuthorizeNetStore({
    products: [product('CASK', '40.00', { stock: 10 }), product('BUNG', '12.00')],
  });

  describe('from its authorization to its refund', () => {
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

  describe("a guest's card that is kept for one order", () => {
    const deleted = (gateway) => until('the card is deleted', () => gateway.profiles.length === 0);

    it('is announced in the quote, for the methods that keep it', async () => {
      const [keeps, charges] = [
        await store.addGateway(),
        await store.addGateway({ capture_mode: 'capture' }),
      ];
      const { paymentOptions } = await store.guest.ask(
        '{ quote(input: { lines: [{ sku: "BUNG", quantity: 1 }] }) { paymentOptions { code cardNotice canSaveCard } } }',
      );
      const optionOf = (gateway) => paymentOptions.find(({ code }) => code === gateway.code);
      assert.match(optionOf(keeps).cardNotice, /^Our payment provider keeps your card for this order alone/);
      assert.deepEqual([optionOf(keeps).canSaveCard, optionOf(charges).cardNotice], [false, null]);
    });

    it("serves an edit as the merchant's authorization, and is deleted after the capture", async () => {
      const gateway = await store.addGateway();
      const order = await store.guest.buy({ BUNG: 1 }, gateway.card({ brand: 'mastercard' }));
      const { card } = await change(store.owner, 'modifyOrder', order, { lines: { BUNG: 2 } });
      assert.deepEqual([card.brand, card.keptForThisOrder, gateway.profiles.length], ['mastercard', true, 1]);

      const [first, later] = gateway.transactions;
      assert.deepEqual(first.processingOptions, { isStoredCredentials: true });
      assert.deepEqual(later.processingOptions, { isSubsequentAuth: true });
      assert.equal(later.subsequentAuthInformation.originalNetworkTransId, first.networkTransId);

      await change(store.owner, 'captureOrder', order);
      await deleted(gateway);
      await until('the order says so', async () => {
        return !(await store.owner.order(order.id, 'card { keptForThisOrder }')).card.keptForThisOrder;
      });
    });

    it('is deleted after a cancellation', async () => {
      const gateway = await store.addGateway();
      const order = await store.guest.buy({ BUNG: 1 }, gateway.card());
      assert.equal(gateway.profiles.length, 1);
      await change(store.owner, 'cancelOrder', order);
      await deleted(gateway);
    });

    it('is deleted after a failed checkout', async () => {
      const gateway = await store.addGateway();
      const input = { lines: linesOf({ BUNG: 1 }), ...gateway.card({ outcome: 'decline' }) };
      assert.deepEqual(faults(await store.guest.checkout(input)), ['PAYMENT_DECLINED payment']);
      assert.ok(gateway.transactions[0].customerProfileId);
      await deleted(gateway);
    });
  });
});
