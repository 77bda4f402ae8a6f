import assert from 'node:assert/strict';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { toLines } from '../support/orders.js';
import { useStore } from '../support/store.js';

describe('how promotions stack', () => {
  const store = useStore({
    file: {
      products: [
        product('BARREL', '100.00'),
        product('CLEARED', '100.00'),
        product('STAND', '40.00'),
        product('BUNG', '2.50'),
        product('STOUT', '5.00', { collections: ['Bottles'] }),
        product('LAGER', '3.00', { collections: ['Bottles'] }),
      ],
      promotions: [
        { code: 'barrel-tenth', percentOff: '10', products: ['barrel', 'cleared'] },
        { code: 'clearance', percentOff: '40', products: ['cleared'], exclusive: true, priority: 1 },
        { code: 'three-for-two', buyXGetY: { buy: 2, get: 1 }, collections: ['Bottles'] },
        {
          code: 'half-price-bungs',
          buyXGetY: { buy: 1, get: 2, percentOff: '50', of: { skus: ['BUNG'] } },
          skus: ['STAND'],
        },
        { code: 'a-twenty', coupon: 'TWENTY', amountOff: '20' },
        { code: 'first', coupon: 'FIRST', amountOff: '20', priority: 5 },
        { code: 'alone', coupon: 'ALONE', percentOff: '25', exclusive: true },
      ],
    },
  });
  const quote = (lines, coupons) =>
    store.guest.ask(
      `query ($input: QuoteInput!) { quote(input: $input) { ${PROBLEMS} quote { lines { discount { amount } } promotions { name amount { amount } } } } }`,
      { input: { lines: toLines(lines), coupons } },
    );
  const applied = async (...args) =>
    (await quote(...args)).quote.promotions.map(({ name, amount }) => `${name} ${amount.amount}`);
  const shares = async (lines) => (await quote(lines)).quote.lines.map(({ discount }) => discount.amount);

  it('applies percentages before amounts, unless a priority says otherwise', async () => {
    assert.deepEqual(await applied({ BARREL: 1 }, ['TWENTY']), ['barrel-tenth 10.00', 'a-twenty 20.00']);
    assert.deepEqual(await applied({ BARREL: 1 }, ['FIRST']), ['first 20.00', 'barrel-tenth 8.00']);
  });

  it('lets an exclusive coupon stand alone', async () => {
    assert.deepEqual(await applied({ BARREL: 1 }, ['ALONE']), ['alone 25.00']);
    assert.deepEqual(faults(await quote({ BARREL: 1 }, ['ALONE', 'TWENTY'])), ['COUPON_UNAVAILABLE coupons']);
  });

  it('lets an exclusive offer stand alone, until the buyer gives a coupon', async () => {
    assert.deepEqual(await applied({ CLEARED: 1 }), ['clearance 40.00']);
    assert.deepEqual(await applied({ CLEARED: 1 }, ['TWENTY']), ['barrel-tenth 10.00', 'a-twenty 20.00']);
  });

  it('gives the cheapest units, for whole sets only', async () => {
    assert.deepEqual(await shares({ STOUT: 2 }), ['0.00']);
    assert.deepEqual(await shares({ STOUT: 2, LAGER: 1 }), ['0.00', '3.00']);
    assert.deepEqual(await shares({ STOUT: 7, LAGER: 1 }), ['5.00', '3.00']);
  });

  it('gives other goods than those bought, as far as they are in the order', async () => {
    assert.deepEqual(await shares({ BUNG: 5 }), ['0.00']);
    assert.deepEqual(await shares({ STAND: 1, BUNG: 5 }), ['0.00', '2.50']);
    assert.deepEqual(await shares({ STAND: 3, BUNG: 5 }), ['0.00', '6.25']);
  });
});
