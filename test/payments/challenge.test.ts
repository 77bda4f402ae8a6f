import assert from 'node:assert/strict';
import { z } from 'zod';
import { extension } from '../extensions/helpers.js';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { actionOf, answer, bookedForCheckout } from './helpers.js';

/** The status of each payment at a gateway that sends the buyer to its own page. The token is the id. */
const atBank = new Map();
const becomes =
  (status) =>
  async ({ transactionId }) => {
    atBank.set(transactionId, status);
    return { status: 'approved', transactionId };
  };
const redirecting = {
  name: 'bank',
  config: z.object({}),
  async authorize({ source: { token } }) {
    atBank.set(token, 'action_required');
    const action = { type: 'redirect', url: `https://bank.example/${token}` };
    return { status: 'action_required', transactionId: token, action };
  },
  capture: becomes('captured'),
  void: becomes('voided'),
  refund: becomes('settled'),
  lookUp: async () => null,
  inspect: async (id) => ({ transactionId: id, kind: 'payment', status: atBank.get(id), amount: '30.00' }),
  readWebhook: ({ body }) => ({ genuine: true, transactionId: body.toString() }),
};

describe('a payment for which the buyer must act', () => {
  const store = useStore({
    extensions: [
      extension('bank', { on_in_development: true }, { strategies: { paymentProcess: [redirecting] } }),
    ],
    file: {
      channels: [
        { code: 'default', name: 'Patient' },
        { code: 'hasty', actionTimeoutSeconds: 1 },
      ],
      products: [product('JUG', '30.00'), product('LAST', '30.00', { stock: 1 })],
      paymentMethods: [
        TEST_CARD,
        { code: 'bank', gateway: 'bank' },
        { code: 'bank-now', gateway: 'bank', config: { capture_mode: 'capture' } },
      ],
    },
  });

  async function waiting(payment = { method: 'test', token: 'challenge' }, sku = 'JUG') {
    const checkout = await store.guest.checkout({ lines: linesOf({ [sku]: 1 }), payment });
    assert.deepEqual([checkout.status, checkout.order], ['ACTION_REQUIRED', null]);
    return checkout;
  }
  const ended = (checkout) =>
    until('the checkout has ended', async () => {
      const now = await store.guest.readCheckout(checkout.id);
      return ['PLACED', 'FAILED'].includes(now.status) && now;
    });
  function decideAtBank(id, status) {
    atBank.set(id, status);
    return fetch(`${store.api.url}/webhooks/payments/bank`, { method: 'POST', body: id });
  }

  it('says what to do, and takes an answer once however often it comes', async () => {
    const checkout = await waiting();
    const { step, type } = await actionOf(store.guest, checkout);
    assert.deepEqual([step, type], ['payment', 'challenge']);

    const answers = await Promise.all([1, 2].map(() => answer(store.guest, checkout, 'code')));
    answers.push(await answer(store.guest, checkout, 'decline'));
    for (const { order } of answers)
      assert.deepEqual([order.id, order.paymentStatus], [answers[0].order.id, 'authorized']);
    assert.equal(await actionOf(store.guest, checkout), null);
    assert.deepEqual(await bookedForCheckout(store, checkout), ['authorization 30.00', 'continue 30.00']);
  });

  it('holds the stock meanwhile, and frees it where the challenge fails', async () => {
    const checkout = await waiting(undefined, 'LAST');
    assert.equal(await store.guest.available('LAST'), 0);
    assert.deepEqual(faults(await answer(store.guest, checkout, 'decline')), ['PAYMENT_DECLINED payment']);
    assert.equal(await store.guest.available('LAST'), 1);
  });

  it('voids and frees the stock when the time runs out', async () => {
    const input = { lines: linesOf({ LAST: 1 }), payment: { method: 'test', token: 'challenge' } };
    const checkout = await ended(await store.guest.in('hasty').startCheckout(input));
    assert.deepEqual(faults(checkout), ['TIMED_OUT payment']);
    assert.equal((await answer(store.guest, checkout, 'too late')).status, 'FAILED');
    assert.deepEqual(await bookedForCheckout(store, checkout), ['authorization 30.00', 'void 30.00']);
    assert.equal(await store.guest.available('LAST'), 1);
  });

  it('places the order on the webhook where that comes before the buyer', async () => {
    const checkout = await waiting({ method: 'bank', token: 'first' });
    assert.equal((await actionOf(store.guest, checkout)).url, 'https://bank.example/first');
    await decideAtBank('first', 'authorized');
    const { order } = await ended(checkout);
    assert.equal(order.paymentStatus, 'authorized');
    assert.equal((await answer(store.guest, checkout)).order.id, order.id);
  });

  it('fails on a webhook about a decline', async () => {
    const checkout = await waiting({ method: 'bank', token: 'refused' });
    await decideAtBank('refused', 'declined');
    assert.deepEqual(faults(await ended(checkout)), ['PAYMENT_DECLINED payment']);
  });

  it('believes the gateway and not the returning buyer, and then captures in capture mode', async () => {
    const checkout = await waiting({ method: 'bank-now', token: 'back' });
    assert.equal((await answer(store.guest, checkout, 'paid')).status, 'ACTION_REQUIRED');
    atBank.set('back', 'authorized');
    assert.equal((await answer(store.guest, checkout)).order.paymentStatus, 'captured');
    assert.equal(atBank.get('back'), 'captured');
  });

  it('goes on waiting through a restart of the worker', async () => {
    const checkout = await waiting();
    await store.stopWorkers();
    await store.addWorker();
    assert.equal((await answer(store.guest, checkout, 'code')).status, 'PLACED');
    assert.deepEqual(await bookedForCheckout(store, checkout), ['authorization 30.00', 'continue 30.00']);
  });
});
