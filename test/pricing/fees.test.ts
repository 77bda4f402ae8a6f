import assert from 'node:assert/strict';
import { defineExtension } from 'pawl/extension';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const insurance = defineExtension({
  manifest: { name: 'insurance', version: '1.0.0', description: '', category: 'other' },
  strategies: {
    feeCalculation: [
      {
        name: 'insurance',
        calculate: ({ lines }) => [
          { code: 'insurance', name: 'Insurance', amount: lines[0].quantity > 1 ? '-1' : '0.995' },
        ],
      },
    ],
  },
});

describe('fees', () => {
  const store = useStore({
    extensions: [insurance],
    file: {
      channels: [
        { code: 'us', default: true },
        { code: 'insured', extensions: { insurance: true } },
      ],
      products: [
        product('RUM', '20.00', { categories: ['Spirits'], variant: { weightGrams: 1250 } }),
        product('BOOK', '15.00'),
      ],
      promotions: [{ code: 'half', coupon: 'HALF', percentOff: '50' }],
      taxRates: [{ name: 'Services', country: 'US', taxCategory: 'service', percent: '10' }],
      fees: [
        { code: 'a-flat', amount: '4.99', taxCategory: 'service' },
        { code: 'b-percent', type: 'percent', percent: '2.5' },
        { code: 'c-both', type: 'flat_plus_percent', amount: '0.30', percent: '2.9' },
        { code: 'd-weight', type: 'per_weight', amount: '0.10' },
        { code: 'e-box', type: 'per_box', amount: '1.50', unitsPerBox: 6, gramsPerBox: 4000 },
      ].map((fee) => ({ ...fee, categories: ['Spirits'] })),
    },
  });
  const feesOf = async ({ id }) =>
    (await store.owner.order(id, 'fees { code amount { amount } }')).fees.map(
      ({ code, amount }) => `${code} ${amount.amount}`,
    );

  it('works out all five types on the discounted goods that they are for, and taxes those with a category', async () => {
    const order = await store.guest.buy({ RUM: 7, BOOK: 1 }, { coupons: ['HALF'] });
    assert.deepEqual(await feesOf(order), [
      'a-flat 4.99',
      'b-percent 1.75',
      'c-both 2.33',
      'd-weight 0.88',
      'e-box 4.50',
    ]);
    assert.deepEqual(
      [order.feeTotal.amount, order.taxTotal.amount, order.grandTotal.amount],
      ['14.45', '0.50', '92.45'],
    );
    await change(store.owner, 'captureOrder', order);
    assert.equal((await change(store.owner, 'refundOrder', order)).refundedTotal.amount, '92.45');
  });

  it('charges none on an order without their goods', async () => {
    assert.equal((await store.guest.buy({ BOOK: 1 })).grandTotal.amount, '15.00');
  });

  it("adds an extension's fee, rounded, and fails the checkout where that is no amount", async () => {
    const insured = store.guest.in('insured');
    assert.deepEqual(await feesOf(await insured.buy({ BOOK: 1 })), ['insurance 1.00']);
    assert.deepEqual(faults(await insured.checkout({ lines: linesOf({ BOOK: 2 }) })), ['EXTENSION_FAILED']);
  });

  it('edits an order under the fees that it was placed with', async () => {
    const order = await store.guest.buy({ RUM: 1 });
    await store.owner.apply({ fees: [{ code: 'a-flat', amount: '99.00' }] });
    await change(store.owner, 'modifyOrder', order, { lines: { RUM: 2 } });
    assert.deepEqual((await feesOf(order)).slice(0, 2), ['a-flat 4.99', 'b-percent 1.00']);
  });

  it('refuses a fee that lacks what its type needs', async () => {
    const refused = async (fee) => faults(await store.owner.tryApply({ fees: [{ code: 'new', ...fee }] }));
    assert.deepEqual(await refused({ type: 'flat_plus_percent', amount: '1' }), [
      'INVALID_INPUT fees.0.percent',
    ]);
    assert.deepEqual(await refused({ type: 'per_box', amount: '1' }), ['INVALID_INPUT fees.0.unitsPerBox']);
  });
});
