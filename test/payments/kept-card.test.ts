import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, toLines } from '../support/orders.js';
import { until } from '../support/until.js';
import { useAuthorizeNetStore } from './helpers.js';

describe("a guest's card that is kept for one order", () => {
  const store = useAuthorizeNetStore({ products: [product('BUNG', '12.00')] });
  const deleted = (gateway) => until('the card is deleted', () => gateway.profiles.length === 0);

  it('is announced in the quote, for the methods that keep it', async () => {
    const [keeps, charges] = [await store.addGateway(), await store.addGateway({ capture_mode: 'capture' })];
    const { paymentOptions } = await store.guest.ask(
      '{ quote(input: { lines: [{ sku: "BUNG", quantity: 1 }] }) { paymentOptions { code cardNotice canSaveCard } } }',
    );
    const optionOf = (gateway) => paymentOptions.find(({ code }) => code === gateway.code);
    assert.match(optionOf(keeps).cardNotice, /for this order alone/);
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
    const input = { lines: toLines({ BUNG: 1 }), ...gateway.card({ outcome: 'decline' }) };
    assert.deepEqual(faults(await store.guest.checkout(input)), ['PAYMENT_DECLINED payment']);
    assert.ok(gateway.transactions[0].customerProfileId);
    await deleted(gateway);
  });
});
