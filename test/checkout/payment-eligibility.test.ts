import assert from 'node:assert/strict';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { assertRefused, linesOf, LONDON, paymentOffers, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const method = (code, fields) => ({ code, gateway: 'test', ...fields });

describe('which payment methods a buyer gets', () => {
  let judge;
  beforeEach(() => (judge = () => true));
  const store = useStore(
    withStrategies(
      { paymentEligibility: [{ name: 'custom', isEligible: (request) => judge(request) }] },
      {
        products: [product('CORK', '10.00')],
        paymentMethods: [
          TEST_CARD,
          method('british', { eligibility: { countries: ['GB'] } }),
          method('middling', { eligibility: { minTotal: '20.00', maxTotal: { USD: '30.00' } } }),
          method('members', { eligibility: { signedInOnly: true } }),
          method('euros', { config: { supported_currencies: ['EUR'] } }),
          method('off', { enabled: false }),
          method('elsewhere', { channels: ['plain'] }),
        ],
      },
    ),
  );
  const assertUnavailable = (code) =>
    assertRefused(store, { lines: linesOf({ CORK: 1 }), payment: { method: code, token: 'ok' } }, [
      'PAYMENT_UNAVAILABLE payment.method',
    ]);

  it('goes by the total, with both limits included', async () => {
    const offers = await Promise.all([1, 2, 3, 4].map((CORK) => paymentOffers(store.guest, { CORK })));
    assert.deepEqual(offers, [['test'], ['middling', 'test'], ['middling', 'test'], ['test']]);
  });

  it('goes by the billing country, the sign-in and the channel', async () => {
    const billingAddress = { ...AUSTIN, ...LONDON };
    assert.deepEqual(await paymentOffers(store.guest, { CORK: 1 }, { billingAddress }), ['british', 'test']);
    assert.deepEqual(await paymentOffers(store.owner, { CORK: 1 }), ['members', 'test']);
    assert.deepEqual(await paymentOffers(store.guest.in('plain'), { CORK: 1 }), ['elsewhere', 'test']);
  });

  it('refuses at checkout what it did not offer', async () => {
    for (const code of ['british', 'middling', 'members', 'euros', 'off', 'elsewhere'])
      await assertUnavailable(code);
  });

  it("needs an extension's consent too, in the channels where that is on", async () => {
    judge = ({ method: { code } }) => code !== 'test';
    assert.deepEqual(await paymentOffers(store.guest, { CORK: 2 }), ['middling']);
    await assertUnavailable('test');
    await store.guest.in('plain').buy({ CORK: 1 });
  });

  it('takes a failure of the extension as a no', async () => {
    judge = () => assert.fail('out of order');
    await assertUnavailable('test');
  });
});
