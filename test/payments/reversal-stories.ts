import assert from 'node:assert/strict';
import { signUp } from '../auth/helpers.js';
import { attentionFor } from '../orders/helpers.js';
import { change, orderWhen } from '../support/orders.js';
import { until } from '../support/until.js';

/** Money that cannot go back at once. */
export function reversalStories(store) {
  const staff = (...args) => change(store.owner, ...args);

  async function charged(buyer = store.guest) {
    const gateway = await store.addGateway({ capture_mode: 'capture' });
    return { gateway, order: await buyer.buy({ VAT: 1 }, gateway.card()) };
  }

  async function listedAsFailed(gateway, order) {
    // The last pause is a long one, so it is cut short, and a webhook makes the order look.
    await until('only the last try is left', async () => {
      const hurry =
        'update payment_transaction set not_before = now() where owner_id = $1 and failures = 3 returning id';
      return (await store.sql(hurry, [order.id])).length > 0;
    });
    await gateway.notify('authorization.created');
    return until('it is listed', async () => (await attentionFor(store, order))[0]);
  }

  async function withFailedRefund(amount) {
    const { gateway, order } = await charged(await signUp(store, `owed${amount}@example.com`));
    gateway.settleBatch();
    gateway.fault({ request: 'refundTransaction', mode: 'refuse', times: Infinity });
    await staff('refundOrder', order, { amount });
    await listedAsFailed(gateway, order);
    gateway.clearFaults();
    return { gateway, order };
  }

  /** What failed, and then each refund with its part in store credit. */
  async function refundsOf({ id }) {
    const fields = 'failedRefundTotal { amount } refunds { amount { amount } creditAmount { amount } }';
    const { failedRefundTotal, refunds } = await store.owner.order(id, fields);
    return [
      failedRefundTotal.amount,
      ...refunds.map((one) => `${one.amount.amount} ${one.creditAmount.amount}`),
    ];
  }

  return {
    async 'repeats a failed partial refund without granting it twice'() {
      const { gateway, order } = await withFailedRefund('35.50');
      assert.deepEqual(await refundsOf(order), ['35.50', '35.50 0.00']);
      await staff('refundOrder', order, { amount: '35.50' });
      assert.deepEqual(
        [await refundsOf(order), await attentionFor(store, order)],
        [['0.00', '35.50 0.00'], []],
      );
      assert.deepEqual(gateway.ledger(), ['settledSuccessfully 120.00', 'refundPendingSettlement 35.50']);
    },

    async 'gives a part of a failed refund as store credit, and grants only what is beyond the rest'() {
      const { gateway, order } = await withFailedRefund('30.00');
      await staff('refundOrder', order, { amount: '10.00', toStoreCredit: true });
      assert.deepEqual(await refundsOf(order), ['20.00', '30.00 10.00']);
      assert.equal((await staff('refundOrder', order)).state, 'Refunded');
      assert.deepEqual(await refundsOf(order), ['0.00', '30.00 10.00', '90.00 0.00']);
      assert.deepEqual(gateway.ledger(), ['settledSuccessfully 120.00', 'refundPendingSettlement 110.00']);
    },

    async 'voids a whole refund of what has not settled'() {
      const { gateway, order } = await charged();
      const refunded = await staff('refundOrder', order);
      assert.deepEqual([refunded.state, refunded.refundedTotal.amount], ['Refunded', '120.00']);
      assert.deepEqual([gateway.ledger(), gateway.sent('refundTransaction')], [['voided 120.00'], 0]);
    },

    async 'keeps a partial refund until the batch settles, without holding up the order'() {
      const { gateway, order } = await charged();
      assert.equal(
        (await staff('refundOrder', order, { amount: '35.50' })).pendingRefundTotal.amount,
        '35.50',
      );
      assert.equal((await staff('fulfillOrder', order)).state, 'Fulfilled');
      assert.equal(gateway.sent('refundTransaction'), 0);

      gateway.settleBatch();
      await orderWhen(store.owner, order, 'it is refunded', (now) => now.refundedTotal.amount === '35.50');
      assert.deepEqual(gateway.ledger(), ['settledSuccessfully 120.00', 'refundPendingSettlement 35.50']);
    },

    async 'lets a void take the place of a waiting refund'() {
      const { gateway, order } = await charged();
      await staff('refundOrder', order, { amount: '35.50' });
      const cancelled = await staff('cancelOrder', order);
      assert.deepEqual(
        [cancelled.refundedTotal.amount, cancelled.pendingRefundTotal.amount],
        ['120.00', '0.00'],
      );
      assert.deepEqual(gateway.ledger(), ['voided 120.00']);
    },

    async 'cancels although the void keeps failing, retries it, lists it, and lets staff repeat it'() {
      const gateway = await store.addGateway();
      const order = await store.guest.buy({ TAP: 2 }, gateway.card());
      gateway.fault({ request: 'voidTransaction', mode: 'refuse', times: Infinity });
      const cancelled = await staff('cancelOrder', order);
      assert.deepEqual([cancelled.state, cancelled.paymentStatus], ['Cancelled', 'authorized']);
      assert.equal(await store.guest.available('TAP'), 10);

      const item = await listedAsFailed(gateway, order);
      assert.deepEqual([item.kind, gateway.sent('voidTransaction')], ['reversal_failed', 4]);
      assert.deepEqual((await store.owner.order(order.id, 'actions')).actions, ['refund']);

      gateway.clearFaults();
      const repeated = await staff('refundOrder', order);
      assert.deepEqual(
        [repeated.state, repeated.paymentStatus, repeated.actions],
        ['Cancelled', 'voided', []],
      );
      assert.deepEqual([gateway.ledger(), await attentionFor(store, order)], [['voided 30.00'], []]);
    },
  };
}
