import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, quote } from '../support/shopping.js';
import { useStore } from '../support/store.js';

describe('a price that changes before the buyer pays', () => {
  const store = useStore({
    file: {
      products: [product('DECANTER', '40.00')],
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '8' }],
    },
  });

  it('is shown to the buyer, and charged only once confirmed', async () => {
    const reviewed = await quote(store.guest, { DECANTER: 1 });
    assert.equal(reviewed.quote.grandTotal.amount, '43.20');
    await store.owner.apply({ products: [product('DECANTER', '46.00')] });

    const input = { lines: linesOf({ DECANTER: 1 }), expectedTotal: '43.20' };
    const refused = await assertRefused(store, input, ['PRICE_CHANGED expectedTotal']);
    assert.equal(refused.quote.grandTotal.amount, '49.68');

    await store.guest.buy({ DECANTER: 1 }, { expectedTotal: '49.68' });
    assert.deepEqual(await store.gatewayRequests(), ['authorization 49.68']);
  });

  it('stops the checkout also where the total has fallen', async () => {
    await assertRefused(store, { lines: linesOf({ DECANTER: 1 }), expectedTotal: '60' }, [
      'PRICE_CHANGED expectedTotal',
    ]);
  });
});
