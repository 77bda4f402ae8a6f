import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { quote } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const SKUS = Array.from({ length: 1000 }, (_, index) => `PART-${1000 - index}`);
const everything = Object.fromEntries(SKUS.map((sku) => [sku, 2]));

describe('an order of a thousand lines', () => {
  const store = useStore({
    file: {
      products: SKUS.map((sku) => product(sku, '1.35')),
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '7' }],
    },
  });

  it('is quoted', async () => {
    assert.equal((await quote(store.guest, everything)).quote.grandTotal.amount, '2890.00');
  });

  it('is placed with its lines in order, each taxed and reserved', async () => {
    const order = await store.guest.buy(everything);
    assert.deepEqual(
      order.lines.map(({ sku }) => sku),
      SKUS,
    );
    assert.equal(order.taxTotal.amount, '190.00');
    assert.deepEqual(await store.gatewayRequests(), ['authorization 2890.00']);
    assert.deepEqual(await store.sql('select distinct reserved from stock_level'), [{ reserved: 2 }]);
  });
});
