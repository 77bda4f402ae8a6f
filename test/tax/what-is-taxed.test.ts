import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { amounts, LONDON, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const priced = (sku, amount, fields) =>
  product(sku, amount, { variant: { prices: { GBP: amount } }, ...fields });

describe('what is taxed', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'us' }, { code: 'uk', currency: 'GBP', pricesIncludeTax: true }],
      products: [priced('WINE', '12.99', { taxCategory: 'Strong drink' }), priced('CORK', '4.49')],
      shippingMethods: [
        { code: 'untaxed', config: { amount: '6.00' } },
        { code: 'taxed', config: { amount: '6.00' }, taxCategory: 'Freight' },
      ],
      taxRates: [
        { name: 'General', country: 'US', percent: '5' },
        { name: 'Liquor', country: 'US', percent: '10', taxCategory: 'Strong drink' },
        { name: 'VAT', country: 'GB', percent: '20' },
      ],
    },
  });
  const taxesOf = (order) => [...order.lines, order.shipping].map(({ taxLines }) => amounts(taxLines));

  it('adds the rate of a category to the rate for all, and leaves shipping alone', async () => {
    const order = await store.guest.buy({ WINE: 1, CORK: 1 }, { shippingMethod: 'untaxed' });
    assert.deepEqual(taxesOf(order), [['0.65', '1.30'], ['0.22'], []]);
    assert.deepEqual([order.lines[0].total.amount, order.grandTotal.amount], ['14.94', '25.65']);
  });

  it('taxes shipping whose method has a category', async () => {
    const order = await store.guest.buy({ CORK: 1 }, { shippingMethod: 'taxed' });
    assert.deepEqual(taxesOf(order), [['0.22'], ['0.30']]);
    assert.deepEqual([order.taxTotal.amount, order.grandTotal.amount], ['0.52', '11.01']);
  });

  it('shows the tax inside inclusive prices without adding it again', async () => {
    const order = await store.guest
      .in('uk')
      .buy({ WINE: 7, CORK: 1 }, { shippingMethod: 'taxed', ...shipTo(LONDON) });
    assert.deepEqual(taxesOf(order), [['15.16'], ['0.75'], ['1.00']]);
    assert.deepEqual([order.lines[0].taxLines[0].included, order.lines[0].total.amount], [true, '90.93']);
    assert.equal(order.taxTotal.amount, '16.91');
    assert.equal((await store.gatewayRequests()).at(-1), 'authorization 101.42');
  });

  it('finds stacked rates inside an inclusive price from one net amount', async () => {
    const order = await store.guest.in('uk').buy({ WINE: 1 }, { shippingMethod: 'untaxed' });
    assert.deepEqual(taxesOf(order), [['0.56', '1.13'], []]);
  });
});
