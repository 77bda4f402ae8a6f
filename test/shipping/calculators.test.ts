import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { shippingOffers } from '../support/shopping.js';
import { useStore } from '../support/store.js';

describe('shipping prices', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'us' }, { code: 'eu', currency: 'EUR' }],
      products: [
        product('BOTTLE', '25.00', { variant: { weightGrams: 1250, prices: { EUR: '25.00' } } }),
        product('COURSE', '24.99', { variant: { weightGrams: 9000, requiresShipping: false } }),
      ],
      shippingMethods: [
        { code: 'flat', config: { amount: { USD: '9.00' } } },
        { code: 'weight', calculator: 'by_weight', config: { base: '4.00', per_kg: '1.50' } },
        { code: 'saver', calculator: 'free_above', config: { amount: '7.00', threshold: { USD: '50.00' } } },
      ],
    },
  });

  it('are flat, by weight, or free from a total on', async () => {
    assert.deepEqual(await shippingOffers(store.guest, { BOTTLE: 1 }), [
      'weight 5.88',
      'saver 7.00',
      'flat 9.00',
    ]);
    assert.deepEqual(await shippingOffers(store.guest, { BOTTLE: 2 }), [
      'saver 0.00',
      'weight 7.75',
      'flat 9.00',
    ]);
  });

  it('count what is not shipped in the total, but not in the weight', async () => {
    assert.deepEqual(await shippingOffers(store.guest, { BOTTLE: 1, COURSE: 1 }), [
      'weight 5.88',
      'saver 7.00',
      'flat 9.00',
    ]);
    assert.deepEqual(await shippingOffers(store.guest, { BOTTLE: 1, COURSE: 2 }), [
      'saver 0.00',
      'weight 5.88',
      'flat 9.00',
    ]);
  });

  it('do not carry an amount over into another currency', async () => {
    assert.deepEqual(await shippingOffers(store.guest.in('eu'), { BOTTLE: 2 }), [
      'saver 7.00',
      'weight 7.75',
    ]);
  });

  it('are charged with the goods', async () => {
    const { shipping } = await store.guest.buy({ BOTTLE: 1 }, { shippingMethod: 'weight' });
    assert.deepEqual([shipping.code, shipping.price.amount], ['weight', '5.88']);
    assert.deepEqual(await store.gatewayRequests(), ['authorization 30.88']);
  });

  it('do not apply where nothing is shipped', async () => {
    for (const input of [{ shippingAddress: null }, { shippingMethod: 'flat' }]) {
      const order = await store.guest.buy({ COURSE: 1 }, input);
      assert.deepEqual([order.shipping, order.grandTotal.amount], [null, '24.99']);
    }
  });
});
