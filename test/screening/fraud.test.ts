import assert from 'node:assert/strict';
import { faultsOf, PASSWORD, signUp } from '../auth/helpers.js';
import { extension } from '../extensions/helpers.js';
import { bookedForCheckout, fraudOf } from '../payments/helpers.js';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';

/** An email such as `payment-block@…` names a stage and the answer there. All else is allowed. */
function judge(stage, email) {
  const [named, decision] = email.split('@')[0].split('-');
  if (named !== stage) return { decision: 'allow', pending: undefined };
  if (decision === 'down') throw new Error('The scorer is down');
  return { decision, score: 70, reasons: ['By its address'] };
}
const payments = [];
const scorer = {
  name: 'by_email',
  scoreCheckout: async ({ quote }) => judge('checkout', quote.buyer.email),
  async scorePostPayment({ quote, payment }) {
    payments.push(payment);
    return judge('payment', quote.buyer.email);
  },
  scoreSignIn: async ({ email }) => judge('signin', email),
};

describe('fraud scoring', () => {
  const store = useStore({
    extensions: [
      extension('scorer', { on_in_development: true }, { strategies: { fraudScoring: [scorer] } }),
    ],
    file: {
      channels: ['allow', 'review', 'block'].map((code) => ({ code, whenFraudScorerDown: code })),
      products: [product('RYE', '50.00'), product('RARE', '50.00', { stock: 1 })],
      paymentMethods: [{ ...TEST_CARD, config: { capture_mode: 'capture' } }],
    },
  });
  const checkout = (name, { channel, sku = 'RYE', token = 'ok' } = {}) =>
    store.guest.in(channel).checkout({
      email: `${name}@example.com`,
      lines: linesOf({ [sku]: 1 }),
      payment: { method: 'test', token },
    });

  it('authorizes first, and captures once both scores allow it', async () => {
    const { order } = await checkout('plain');
    assert.deepEqual(
      [order.state, (await fraudOf(store.owner, order)).status],
      ['AwaitingFulfillment', 'clear'],
    );
    assert.deepEqual(await bookedFor(store, order), ['authorization 50.00', 'capture 50.00']);
    assert.deepEqual([payments.at(-1).gateway, payments.at(-1).card.last4], ['test', '4242']);
    const { fraud } = await store.owner.order(order.id, 'fraud { verdicts { pending } }');
    assert.deepEqual(fraud.verdicts, [{ pending: false }, { pending: false }]);
  });

  for (const [stage, booked] of [
    ['checkout', []],
    ['payment', ['authorization 50.00', 'void 50.00']],
  ]) {
    it(`holds the order for a review at ${stage}, and captures on release`, async () => {
      const { order } = await checkout(`${stage}-review`);
      assert.deepEqual([order.state, order.paymentStatus], ['HeldForReview', 'authorized']);
      assert.deepEqual(
        (await fraudOf(store.owner, order)).verdicts.find((verdict) => verdict.stage === stage),
        { scorer: 'by_email', stage, decision: 'review', score: 70, reasons: ['By its address'] },
      );
      const released = await change(store.owner, 'adminReleaseFraudHold', order);
      assert.deepEqual([released.state, released.paymentStatus], ['AwaitingFulfillment', 'captured']);
      assert.deepEqual(await bookedFor(store, order), ['authorization 50.00', 'capture 50.00']);
    });

    it(`leaves nothing held after a block at ${stage}`, async () => {
      const blocked = await checkout(`${stage}-block`, { sku: 'RARE' });
      assert.deepEqual(faults(blocked), ['FRAUD_BLOCKED']);
      assert.deepEqual(
        [await bookedForCheckout(store, blocked), await store.guest.available('RARE')],
        [booked, 1],
      );
    });

    it(`follows the channel's policy where the scorer is down at ${stage}`, async () => {
      const results = await Promise.all(
        ['allow', 'review', 'block'].map((channel) => checkout(`${stage}-down`, { channel })),
      );
      assert.deepEqual(
        results.map((result) => result.order?.state ?? faults(result)[0]),
        ['AwaitingFulfillment', 'HeldForReview', 'FRAUD_BLOCKED'],
      );
    });
  }

  it('does not take an answer that is no verdict for an allowance', async () => {
    assert.deepEqual(faults(await checkout('checkout-maybe', { channel: 'block' })), ['FRAUD_BLOCKED']);
  });

  it("lifts the scorer's hold and the gateway's with one release", async () => {
    const { order } = await checkout('checkout-review', { token: 'hold' });
    assert.equal((await change(store.owner, 'adminReleaseFraudHold', order)).state, 'AwaitingFulfillment');
    assert.deepEqual(await bookedFor(store, order), [
      'authorization 50.00',
      'release 50.00',
      'capture 50.00',
    ]);
  });

  it('takes nothing where staff cancel a held order', async () => {
    const { order } = await checkout('payment-review');
    await change(store.owner, 'cancelOrder', order);
    assert.equal((await fraudOf(store.owner, order)).status, 'rejected');
    assert.deepEqual(await bookedFor(store, order), ['authorization 50.00', 'void 50.00']);
  });

  it('blocks a sign-in whatever the password, logs a review, and lets users in while it is down', async () => {
    const signIn = (name, password = PASSWORD) =>
      faultsOf(store.guest.in('block'), 'signIn', { email: `signin-${name}@example.com`, password });
    const names = ['allow', 'review', 'down', 'block'];
    await Promise.all(names.map((name) => signUp(store, `signin-${name}@example.com`)));
    assert.deepEqual(await Promise.all(names.map((name) => signIn(name))), [[], [], [], ['FRAUD_BLOCKED']]);
    assert.deepEqual(await signIn('block', 'a wrong password'), ['FRAUD_BLOCKED']);

    const { entries } = await store.owner.ask('{ auditLog(action: "signIn") { entries { details } } }');
    const reviewed = entries.find(({ details }) => details.input.email === 'signin-review@example.com');
    assert.equal(reviewed.details.input.fraud.decision, 'review');
  });
});
