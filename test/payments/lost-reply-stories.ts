import assert from 'node:assert/strict';
import { change, movements, orderWhen } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';

/** A gateway whose replies get lost. */
export function lostReplyStories(store) {
  /** Without the gateway's own duplicate check, a movement that is sent twice shows twice. */
  async function losing(request, mode, config) {
    const gateway = await store.addGateway(config);
    gateway.duplicateCheck = false;
    gateway.fault({ request, mode });
    return gateway;
  }

  return {
    async 'takes one payment although the engine and the buyer both try again'() {
      const gateway = await losing('authCaptureTransaction', 'drop-reply', { capture_mode: 'capture' });
      const input = {
        idempotencyKey: 'lost',
        email: 'twice@example.com',
        lines: linesOf({ KEG: 1 }),
        ...gateway.card(),
      };
      const first = store.guest.checkout(input);
      await until('the gateway has taken the money', () => gateway.transactions.length > 0);
      const [one, other] = await Promise.all([first, store.guest.checkout(input)]);

      assert.deepEqual([one.status, other.order.id], ['PLACED', one.order.id]);
      assert.deepEqual(movements(one.order), ['charge captured 82.50']);
      assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 82.50']);
      assert.equal(gateway.sent('authCaptureTransaction'), 1);
      assert.equal((await store.owner.ask('{ orders(search: "twice@") { total } }')).total, 1);
    },

    async 'sends a request that never arrived once more'() {
      const gateway = await losing('authOnlyTransaction', 'drop-request');
      await store.guest.buy({ KEG: 1 }, gateway.card());
      assert.deepEqual(gateway.ledger(), ['authorizedPendingCapture 82.50']);
      assert.equal(gateway.sent('authOnlyTransaction'), 2);
    },

    async 'finds the card that was kept, although its token is spent'() {
      const gateway = await losing('createCustomerProfileRequest', 'drop-reply');
      await store.guest.buy({ KEG: 1 }, gateway.card());
      assert.deepEqual([gateway.profiles.length, gateway.ledger()], [1, ['authorizedPendingCapture 82.50']]);
    },

    async 'captures once'() {
      const gateway = await losing('priorAuthCaptureTransaction', 'drop-reply');
      const order = await store.guest.buy({ KEG: 1 }, gateway.card());
      const captured = await change(store.owner, 'captureOrder', order, { amount: '80.00' });
      assert.equal(captured.capturedTotal.amount, '80.00');
      assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 80.00']);
      assert.equal(gateway.sent('priorAuthCaptureTransaction'), 1);
    },

    async 'voids once'() {
      const gateway = await losing('voidTransaction', 'drop-reply');
      const order = await store.guest.buy({ KEG: 1 }, gateway.card());
      await change(store.owner, 'cancelOrder', order);
      await orderWhen(store.owner, order, 'it is voided', (now) => now.paymentStatus === 'voided');
      assert.deepEqual([gateway.ledger(), gateway.sent('voidTransaction')], [['voided 82.50'], 1]);
    },

    async 'refunds once'() {
      const gateway = await losing('refundTransaction', 'drop-reply', { capture_mode: 'capture' });
      const order = await store.guest.buy({ KEG: 1 }, gateway.card());
      gateway.settleBatch();
      await change(store.owner, 'refundOrder', order, { amount: '20.00' });
      await orderWhen(store.owner, order, 'it is refunded', (now) => now.refundedTotal.amount === '20.00');
      assert.deepEqual(gateway.ledger(), ['settledSuccessfully 82.50', 'refundPendingSettlement 20.00']);
    },
  };
}
