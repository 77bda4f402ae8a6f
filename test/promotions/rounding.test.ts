import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { bookedFor, change, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';

const shares = (order) => order.lines.map(({ discount }) => discount.amount);
const taxes = (order) => order.lines.flatMap(({ taxLines }) => taxLines.map(({ amount }) => amount.amount));
const priced = (sku, prices, fields) => product(sku, undefined, { variant: { prices }, ...fields });
const abroad = (country) => ({ ...AUSTIN, country, state: null, city: 'Port', postalCode: '1000' });
const category = (percent) => ({
  name: `US ${percent}`,
  country: 'US',
  taxCategory: `at ${percent}`,
  percent,
});
const taxed = (sku, price, percent, fields) =>
  product(sku, price, { taxCategory: `at ${percent}`, ...fields });

describe('discounts, to the minor unit', () => {
  const store = useStore({
    file: {
      channels: [
        { code: 'us', default: true },
        { code: 'uk', currency: 'GBP', pricesIncludeTax: true },
        { code: 'nl', currency: 'EUR', pricesIncludeTax: true },
        { code: 'jp', currency: 'JPY' },
      ],
      shippingMethods: [
        { code: 'ground', config: { amount: '6.00' } },
        { code: 'pickup', config: { amount: '0' } },
      ],
      taxRates: [
        ...['20', '5', '0', '8.25', '7', '8'].map(category),
        ...Object.entries({ GB: '20', NL: '21', JP: '10' }).map(([country, percent]) => ({
          name: country,
          country,
          percent,
        })),
      ],
      products: [
        taxed('PORT', '19.99', '20'),
        taxed('ATLAS', '34.50', '5'),
        taxed('SEEDS', '7.25', '0'),
        ...['RED', 'WHITE', 'ROSE'].map((sku) => taxed(sku, '10.00', '8.25')),
        taxed('CAP', '1.35', '7', { stock: 1000 }),
        taxed('STOPPER', '18.00', '8'),
        taxed('GLASS', '9.99', '8.25'),
        taxed('CRUSHER', '25.00', '8', { stock: 4 }),
        priced('CIDER', { GBP: '12.99' }),
        priced('OPENER', { GBP: '4.49' }),
        priced('GENEVER', { EUR: '17.99' }),
        priced('TULIP', { EUR: '6.55' }),
        priced('SAKE', { JPY: '1980' }),
        priced('CUP', { JPY: '1333' }),
      ],
      promotions: [
        ...['3', '5', '10', '15', '25'].map((amountOff) => ({
          code: `off-${amountOff}`,
          coupon: `OFF${amountOff}`,
          amountOff,
        })),
        ...['10', '15', '100'].map((percentOff) => ({
          code: `pc-${percentOff}`,
          coupon: `PC${percentOff}`,
          percentOff,
        })),
      ],
    },
  });
  const buy = (lines, coupon, input, channel = 'us') =>
    store.guest.in(channel).buy(lines, { coupons: coupon && [coupon], shippingMethod: 'pickup', ...input });

  it('takes no more than the goods cost, and leaves the shipping', async () => {
    const order = await buy({ STOPPER: 1 }, 'OFF25', { shippingMethod: 'ground' });
    assert.deepEqual(
      [order.discountTotal.amount, order.taxTotal.amount, order.grandTotal.amount],
      ['18.00', '0.00', '6.00'],
    );
  });

  it('spreads an amount by largest remainder, and taxes what is left of each line', async () => {
    const order = await buy({ PORT: 1, ATLAS: 1, SEEDS: 1 }, 'OFF15');
    assert.deepEqual(
      [shares(order), taxes(order), order.grandTotal.amount],
      [['4.86', '8.38', '1.76'], ['3.03', '1.31', '0.00'], '51.08'],
    );
  });

  it('gives a tied cent to the earlier line', async () => {
    const order = await buy({ RED: 1, WHITE: 1, ROSE: 1 }, 'OFF10');
    assert.deepEqual(
      [shares(order), taxes(order), order.grandTotal.amount],
      [['3.34', '3.33', '3.33'], ['0.55', '0.55', '0.55'], '21.65'],
    );
  });

  it('rounds a percentage once, not for each unit', async () => {
    const order = await buy({ CAP: 250 }, 'PC10');
    assert.deepEqual(
      [shares(order), taxes(order), order.grandTotal.amount],
      [['33.75'], ['21.26'], '325.01'],
    );
  });

  it('does not add tax that the prices include', async () => {
    const order = await buy({ CIDER: 7, OPENER: 1 }, 'OFF5', { shippingAddress: abroad('GB') }, 'uk');
    assert.deepEqual(
      [shares(order), order.lines.map(({ total }) => total.amount)],
      [
        ['4.76', '0.24'],
        ['86.17', '4.25'],
      ],
    );
    assert.deepEqual([taxes(order), order.grandTotal.amount], [['14.36', '0.71'], '90.42']);
  });

  it('has no fractions of a yen, and asks the gateway for whole yen', async () => {
    const order = await buy({ SAKE: 1, CUP: 1 }, 'PC15', { shippingAddress: abroad('JP') }, 'jp');
    assert.deepEqual(
      [order.discountTotal.amount, shares(order), taxes(order)],
      ['497', ['297', '200'], ['168', '113']],
    );
    assert.deepEqual(
      [order.grandTotal, await bookedFor(store, order)],
      [{ amount: '3097', currency: 'JPY' }, ['authorization 3097']],
    );
  });

  it('places and ships a wholly discounted order with no card', async () => {
    const order = await buy(
      { GENEVER: 1, TULIP: 1 },
      'PC100',
      { shippingAddress: abroad('NL'), payment: null },
      'nl',
    );
    assert.deepEqual(
      [order.grandTotal.amount, order.taxTotal.amount, order.transactions],
      ['0.00', '0.00', []],
    );
    assert.equal((await change(store.owner, 'fulfillOrder', order)).state, 'Fulfilled');
    assert.equal(await store.guest.available('GENEVER'), 99);
    assert.deepEqual(
      (await store.owner.ask('{ promotions(search: "PC100") { promotions { uses } } }')).promotions,
      [{ uses: 1 }],
    );
  });

  it('refunds a discounted line unit by unit to exactly what was paid', async () => {
    const order = await buy({ GLASS: 3 }, 'OFF3');
    await change(store.owner, 'captureOrder', order);
    let latest;
    for (let unit = 0; unit < 3; unit++)
      latest = await change(store.owner, 'refundOrder', order, { lines: { GLASS: 1 } });
    assert.deepEqual((await bookedFor(store, order)).slice(1), [
      'capture 29.20',
      'refund 9.73',
      'refund 9.74',
      'refund 9.73',
    ]);
    assert.deepEqual(
      latest.refunds.map(({ lines }) => lines[0].taxLines[0].amount.amount),
      ['0.74', '0.75', '0.74'],
    );
    assert.deepEqual(faults(await tryChange(store.owner, 'refundOrder', order, { lines: { GLASS: 1 } })), [
      'INVALID_STATE',
    ]);
  });

  it('edits an order on the terms that it was placed on', async () => {
    await store.owner.apply({
      promotions: [{ code: 'once', coupon: 'ONCE', percentOff: '10', usageLimit: 1 }],
    });
    const order = await buy({ CRUSHER: 2 }, 'ONCE');
    await store.owner.apply({ promotions: [{ code: 'once', percentOff: '50', enabled: false }] });

    const edited = await change(store.owner, 'modifyOrder', order, { lines: { CRUSHER: 3 } });
    const refused = await tryChange(store.owner, 'modifyOrder', order, { lines: { CRUSHER: 5 } });
    assert.deepEqual([faults(refused), refused.order], [['OUT_OF_STOCK lines.0.quantity'], edited]);
    assert.deepEqual(await bookedFor(store, order), [
      'authorization 48.60',
      'authorization 72.90',
      'void 48.60',
    ]);
    assert.equal(await store.guest.available('CRUSHER'), 1);
  });
});
