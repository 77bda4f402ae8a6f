import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, LONDON, quote, shipTo, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const method = (code, eligibility, fields) => ({ code, eligibility, config: { amount: '5.00' }, ...fields });

describe('which shipping methods a buyer gets', () => {
  let judge;
  beforeEach(() => (judge = () => true));
  const store = useStore(
    withStrategies(
      { shippingEligibility: [{ name: 'custom', isEligible: (request) => judge(request) }] },
      {
        products: [product('BOTTLE', '25.00', { variant: { weightGrams: 1000 } })],
        shippingMethods: [
          method('courier', { postalCodes: ['787', 'ec1a 1'] }),
          method('ground', { countries: ['US'], excludeStates: ['US-HI'] }),
          method('pallet', { minWeightGrams: 2000, maxWeightGrams: 3000 }),
          method('west', { states: ['US-WA'] }),
          method('off', {}, { enabled: false }),
          method('elsewhere', {}, { channels: ['plain'] }),
        ],
      },
    ),
  );
  const codes = async (place, BOTTLE = 1, client = store.guest) =>
    (await quote(client, { BOTTLE }, shipTo(place))).shippingOptions.map(({ code }) => code);
  const assertRefusedBy = (shippingMethod, code) =>
    assertRefused(store, { lines: linesOf({ BOTTLE: 1 }), shippingMethod }, [`${code} shippingMethod`]);

  it('goes by country, state and postcode', async () => {
    assert.deepEqual(await codes({}), ['courier', 'ground']);
    assert.deepEqual(await codes({ state: 'Washington', postalCode: '98101' }), ['ground', 'west']);
    assert.deepEqual(await codes({ state: 'hawaii', postalCode: '96813' }), []);
    assert.deepEqual(await codes({ country: 'AU', state: 'WA', postalCode: '6000' }), []);
    assert.deepEqual(await codes(LONDON), ['courier']);
  });

  it('takes a state that it cannot read for one of those that are excluded', async () => {
    await store.owner.apply({
      shippingMethods: [method('mainland', { countries: ['ES'], excludeStates: ['ES-CN'] })],
    });
    const inSpain = (state) => codes({ country: 'ES', state, postalCode: '35001' });
    assert.deepEqual(await Promise.all(['MD', 'CN', 'Canaris', null].map(inSpain)), [
      ['mainland'],
      [],
      [],
      [],
    ]);
  });

  it('goes by weight, with both limits included', async () => {
    const offers = await Promise.all([2, 3, 4].map((bottles) => codes(LONDON, bottles)));
    assert.deepEqual(offers, [['courier', 'pallet'], ['courier', 'pallet'], ['courier']]);
  });

  it('refuses at checkout what it did not offer', async () => {
    await assertRefusedBy('west', 'SHIPPING_UNAVAILABLE');
    await assertRefusedBy('off', 'NOT_FOUND');
    await assertRefusedBy('elsewhere', 'NOT_FOUND');
  });

  it("needs an extension's consent too, in the channels where that is on", async () => {
    judge = ({ method: { code } }) => code !== 'ground';
    assert.deepEqual(await codes({}), ['courier']);
    await assertRefusedBy('ground', 'SHIPPING_UNAVAILABLE');
    assert.deepEqual(await codes({}, 1, store.guest.in('plain')), ['courier', 'elsewhere', 'ground']);
  });

  it('takes a failure of the extension as a no', async () => {
    judge = ({ method: { code } }) => code === 'ground' || assert.fail('out of order');
    assert.deepEqual(await codes({}), ['ground']);
  });
});
