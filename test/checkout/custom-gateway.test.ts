import assert from 'node:assert/strict';
import { z } from 'zod';
import { product, TEST_CARD } from '../support/fixtures.js';
import { assertRefused, linesOf, paymentOffers, quote, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const APPROVED = { status: 'approved', transactionId: 'T1' };

describe('a gateway from an extension, with no charge of its own', () => {
  let calls, answers;
  beforeEach(() => {
    calls = [];
    answers = {};
  });
  const operation =
    (name) =>
    async ({ amount }) => {
      calls.push(`${name} ${amount}`);
      return answers[name] ? answers[name]() : APPROVED;
    };
  const gateway = {
    name: 'two_step',
    config: z.object({}),
    ...Object.fromEntries(
      ['authorize', 'capture', 'void', 'refund', 'lookUp'].map((name) => [name, operation(name)]),
    ),
    inspect: async (transactionId) => ({
      transactionId,
      kind: 'payment',
      status: 'authorized',
      amount: '10.00',
    }),
    clientConfig: () => answers.clientConfig?.() ?? { key: 'public' },
  };
  const store = useStore(
    withStrategies(
      { paymentProcess: [gateway] },
      {
        products: [product('CORK', '10.00')],
        paymentMethods: [
          TEST_CARD,
          { code: 'card', gateway: 'two_step', config: { capture_mode: 'capture' } },
        ],
      },
    ),
  );
  const input = { lines: linesOf({ CORK: 1 }), payment: { method: 'card', token: 'ok' } };
  const buy = () => store.guest.buy({ CORK: 1 }, input);

  it('is offered with its public settings, only where the extension is on', async () => {
    const { paymentOptions } = await quote(store.guest, { CORK: 1 });
    assert.deepEqual(paymentOptions[0], { code: 'card', clientConfig: { key: 'public' } });
    await assertRefused(store, input, ['PAYMENT_UNAVAILABLE payment.method'], store.guest.in('plain'));
  });

  it('authorizes and then captures', async () => {
    assert.equal((await buy()).paymentStatus, 'captured');
    assert.deepEqual(calls, ['authorize 10.00', 'capture 10.00']);
  });

  it('voids the authorization where the capture is declined', async () => {
    answers.capture = () => ({ status: 'declined', message: 'No.' });
    await assertRefused(store, input, ['PAYMENT_DECLINED payment']);
    assert.deepEqual(calls, ['authorize 10.00', 'capture 10.00', 'void 10.00']);
  });

  it('does not capture a payment that is held', async () => {
    answers.authorize = () => ({ ...APPROVED, status: 'held_for_review', filters: [] });
    assert.equal((await buy()).state, 'HeldForReview');
    assert.deepEqual(calls, ['authorize 10.00']);
  });

  it("keeps the gateway's own error from the buyer", async () => {
    answers.authorize = () => ({ status: 'error', message: 'Wrong merchant key.' });
    const { problems } = await assertRefused(store, input, ['PAYMENT_UNAVAILABLE payment']);
    assert.doesNotMatch(problems[0].message, /merchant/);
  });

  for (const [what, answer] of Object.entries({
    throws: () => assert.fail('connection reset'),
    'answers nothing': () => undefined,
    'answers with a status of its own': () => ({ ...APPROVED, status: 'ok' }),
    'approves without a transaction id': () => ({ status: 'approved' }),
  })) {
    it(`looks the payment up, and does not send it again, where the gateway ${what}`, async () => {
      answers.authorize = answer;
      assert.equal((await buy()).paymentStatus, 'captured');
      assert.deepEqual(calls, ['authorize 10.00', 'lookUp 10.00', 'capture 10.00']);
    });
  }

  it('is left out of a quote where its public settings fail', async () => {
    answers.clientConfig = () => assert.fail('out of order');
    assert.deepEqual(await paymentOffers(store.guest, { CORK: 1 }), ['test']);
  });
});
