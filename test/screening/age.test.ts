import assert from 'node:assert/strict';
import { extension } from '../extensions/helpers.js';
import { actionOf, answer, bookedForCheckout } from '../payments/helpers.js';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

const POPUP = { type: 'popup', url: 'https://age.example/check' };
const RESULTS = {
  adult: { status: 'verified' },
  minor: { status: 'failed', message: 'Too young.' },
  unsure: { status: 'action_required', action: POPUP },
};
async function resultFor(name) {
  if (name === 'down') throw new Error('The verifier is down');
  return RESULTS[name] ?? { status: name };
}
const verifier = {
  name: 'by_name',
  isRequired: ({ lines }) => lines.some(({ sku }) => sku !== 'GLASS'),
  verifyAge: ({ quote }) => resultFor(quote.buyer.email.split('@')[0]),
  validateToken: ({ token }) => resultFor(token),
};

describe('age verification', () => {
  const store = useStore({
    extensions: [
      extension('ages', { on_in_development: true }, { strategies: { ageVerification: [verifier] } }),
    ],
    file: {
      channels: [
        { code: 'default', name: 'Patient' },
        { code: 'hasty', actionTimeoutSeconds: 1 },
      ],
      products: [product('GIN', '28.00'), product('RARE', '28.00', { stock: 1 }), product('GLASS', '4.00')],
      paymentMethods: [{ ...TEST_CARD, config: { capture_mode: 'capture' } }],
    },
  });
  const checkout = (name, sku, { channel, token = 'ok' } = {}) =>
    store.guest.in(channel).checkout({
      email: `${name}@example.com`,
      lines: linesOf({ [sku]: 1 }),
      payment: { method: 'test', token },
    });
  const booked = (result) => bookedForCheckout(store, result);

  async function assertUndone(result, code) {
    assert.deepEqual(faults(result), [code]);
    assert.deepEqual(await booked(result), ['authorization 28.00', 'void 28.00']);
    assert.equal(await store.guest.available('RARE'), 1);
  }

  it('captures only after the check, and charges at once where none is needed', async () => {
    assert.deepEqual(await booked(await checkout('adult', 'GIN')), ['authorization 28.00', 'capture 28.00']);
    assert.deepEqual(await booked(await checkout('minor', 'GLASS')), ['charge 4.00']);
  });

  it('shows a popup, again if need be, and goes on with its token', async () => {
    const waiting = await checkout('unsure', 'GIN');
    assert.deepEqual(await actionOf(store.guest, waiting), { step: 'age', data: null, ...POPUP });
    assert.equal((await answer(store.guest, waiting, 'unsure')).status, 'ACTION_REQUIRED');
    assert.deepEqual(await booked(waiting), ['authorization 28.00']);
    assert.equal((await answer(store.guest, waiting, 'adult')).order.paymentStatus, 'captured');
  });

  it("comes after the bank's challenge", async () => {
    const waiting = await checkout('unsure', 'GIN', { token: 'challenge' });
    assert.equal((await actionOf(store.guest, waiting)).step, 'payment');
    await answer(store.guest, waiting, 'code');
    assert.equal((await actionOf(store.guest, waiting)).step, 'age');
    assert.equal((await answer(store.guest, waiting, 'adult')).status, 'PLACED');
  });

  it("does not take a late repeat of the bank's answer for the age token", async () => {
    const { id } = await checkout('unsure', 'GIN', { token: 'challenge' });
    const { round } = (await store.guest.ask(`{ checkout(id: "${id}") { action { round } } }`)).action;
    const answerBank = () =>
      store.guest.ask(
        `mutation { continueCheckout(id: "${id}", response: "code", round: ${round}) { id status action { step } } }`,
      );
    await store.guest.follow(await answerBank());
    assert.deepEqual(await answerBank(), { id, status: 'ACTION_REQUIRED', action: { step: 'age' } });
    assert.equal((await answer(store.guest, { id }, 'adult')).status, 'PLACED');
  });

  it('voids where the check fails, is down or gives no known result', async () => {
    for (const name of ['minor', 'down', 'nonsense'])
      await assertUndone(await checkout(name, 'RARE'), 'AGE_NOT_VERIFIED');
  });

  it('voids where the token fails', async () => {
    await assertUndone(
      await answer(store.guest, await checkout('unsure', 'RARE'), 'minor'),
      'AGE_NOT_VERIFIED',
    );
  });

  it('voids where the buyer never comes back', async () => {
    const { id } = await checkout('unsure', 'RARE', { channel: 'hasty' });
    await until('it has failed', async () => (await store.guest.readCheckout(id)).status === 'FAILED');
    await assertUndone(await store.guest.readCheckout(id), 'TIMED_OUT');
  });
});
