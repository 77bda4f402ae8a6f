import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { bookedFor } from '../support/orders.js';
import {
  assertRefused,
  linesOf,
  LONDON,
  quote,
  shippingOffers,
  shipTo,
  withStrategies,
} from '../support/shopping.js';
import { useStore } from '../support/store.js';

const method = (code, eligibility, fields) => ({
  code,
  eligibility,
  channels: ['default', 'plain'],
  config: { amount: '5.00' },
  ...fields,
});
const priced = (code, calculator, config) => ({ code, calculator, config, channels: ['us', 'eu'] });

const FILE = {
  channels: [
    { code: 'default', extensions: { custom: true } },
    { code: 'plain' },
    { code: 'us' },
    { code: 'eu', currency: 'EUR' },
  ],
  products: [
    product('BOTTLE', '25.00', { variant: { weightGrams: 1000 } }),
    product('MAGNUM', '25.00', { variant: { weightGrams: 1250, prices: { EUR: '25.00' } } }),
    product('COURSE', '24.99', { variant: { weightGrams: 9000, requiresShipping: false } }),
  ],
  shippingMethods: [
    method('courier', { postalCodes: ['787', 'ec1a 1'] }),
    method('ground', { countries: ['US'], excludeStates: ['US-HI'] }),
    method('pallet', { minWeightGrams: 2000, maxWeightGrams: 3000 }),
    method('west', { states: ['US-WA'] }),
    method('off', {}, { enabled: false }),
    method('elsewhere', {}, { channels: ['plain'] }),
    priced('flat', 'flat_rate', { amount: { USD: '9.00' } }),
    priced('weight', 'by_weight', { base: '4.00', per_kg: '1.50' }),
    priced('saver', 'free_above', { amount: '7.00', threshold: { USD: '50.00' } }),
  ],
};

describe('shipping methods', () => {
  let judge;
  beforeEach(() => (judge = () => true));
  const store = useStore(
    withStrategies(
      { shippingEligibility: [{ name: 'custom', isEligible: (request) => judge(request) }] },
      FILE,
    ),
  );

  describe('their prices', () => {
    const us = () => store.guest.in('us');

    it('are flat, by weight, or free from a total on', async () => {
      assert.deepEqual(await shippingOffers(us(), { MAGNUM: 1 }), ['weight 5.88', 'saver 7.00', 'flat 9.00']);
      assert.deepEqual(await shippingOffers(us(), { MAGNUM: 2 }), ['saver 0.00', 'weight 7.75', 'flat 9.00']);
    });

    it('count what is not shipped in the total, but not in the weight', async () => {
      assert.deepEqual(await shippingOffers(us(), { MAGNUM: 1, COURSE: 1 }), [
        'weight 5.88',
        'saver 7.00',
        'flat 9.00',
      ]);
      assert.deepEqual(await shippingOffers(us(), { MAGNUM: 1, COURSE: 2 }), [
        'saver 0.00',
        'weight 5.88',
        'flat 9.00',
      ]);
    });

    it('do not carry an amount over into another currency', async () => {
      assert.deepEqual(await shippingOffers(store.guest.in('eu'), { MAGNUM: 2 }), [
        'saver 7.00',
        'weight 7.75',
      ]);
    });

    it('are charged with the goods', async () => {
      const order = await us().buy({ MAGNUM: 1 }, { shippingMethod: 'weight' });
      const { shipping } = order;
      assert.deepEqual([shipping.code, shipping.price.amount], ['weight', '5.88']);
      assert.deepEqual(await bookedFor(store, order), ['authorization 30.88']);
    });

    it('do not apply where nothing is shipped', async () => {
      for (const input of [{ shippingAddress: null }, { shippingMethod: 'flat' }]) {
        const order = await us().buy({ COURSE: 1 }, input);
        assert.deepEqual([order.shipping, order.grandTotal.amount], [null, '24.99']);
      }
    });
  });

  describe('which of them a buyer gets', () => {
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
});
