import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { quote, shippingOffers } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const totalsOf = ({ quote: { subtotal, shippingTotal, taxTotal, grandTotal } }) =>
  [subtotal, shippingTotal, taxTotal, grandTotal].map(({ amount }) => amount);

describe('a quote', () => {
  const store = useStore({
    file: {
      products: [product('DECANTER', '40.00')],
      shippingMethods: [
        { code: 'air', config: { amount: '19.00' } },
        { code: 'ground', config: { amount: '6.00' } },
      ],
      taxRates: [{ name: 'Texas', country: 'US', state: 'TX', percent: '6.25' }],
    },
  });

  it('has only the goods before there is an address', async () => {
    const result = await quote(store.guest, { DECANTER: 2 }, { shippingAddress: null });
    assert.deepEqual([totalsOf(result), result.shippingOptions], [['80.00', '0.00', '0.00', '80.00'], []]);
  });

  it('adds the tax and the shipping options, cheapest first, with an address', async () => {
    assert.deepEqual(totalsOf(await quote(store.guest, { DECANTER: 2 })), ['80.00', '0.00', '5.00', '85.00']);
    assert.deepEqual(await shippingOffers(store.guest, { DECANTER: 2 }), ['ground 6.00', 'air 19.00']);
  });

  it('holds nothing, and is what the checkout then takes', async () => {
    const result = await quote(store.guest, { DECANTER: 2 }, { shippingMethod: 'air' });
    assert.deepEqual(totalsOf(result), ['80.00', '19.00', '5.00', '104.00']);
    assert.equal(await store.guest.available('DECANTER'), 100);

    await store.guest.buy({ DECANTER: 2 }, { shippingMethod: 'air' });
    assert.deepEqual(await store.gatewayRequests(), ['authorization 104.00']);
  });

  it('names the field that is wrong', async () => {
    assert.deepEqual(faults(await quote(store.guest, { DECANTER: 1, NONE: 1 })), ['NOT_FOUND lines.1.sku']);
    assert.deepEqual(faults(await quote(store.guest, { DECANTER: 0 })), ['INVALID_INPUT lines.0.quantity']);
  });
});
