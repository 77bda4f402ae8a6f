import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { amounts, assertRefused, linesOf, shipTo } from '../support/shopping.js';
import { useStore } from '../support/store.js';

describe('channels and their currencies', () => {
  const store = useStore({
    file: {
      channels: [
        { code: 'us' },
        { code: 'jp', currency: 'JPY' },
        { code: 'kw', currency: 'KWD' },
        { code: 'trade' },
      ],
      products: [
        product('CUP', '12.00', { variant: { prices: { JPY: '1333', KWD: '4.125' } } }),
        product('LOCAL', '5.00'),
        product('PALLET', '900.00', { channels: ['trade'] }),
      ],
      taxRates: [
        { name: 'Japan', country: 'JP', percent: '10' },
        { name: 'Kuwait', country: 'KW', percent: '5' },
      ],
    },
  });

  async function assertPays(channel, country, [subtotal, tax, amount], currency) {
    const order = await store.guest.in(channel).buy({ CUP: 3 }, shipTo({ country, state: null }));
    assert.deepEqual(
      [
        order.subtotal.amount,
        ...amounts(order.lines[0].taxLines),
        order.grandTotal,
        order.transactions[0].amount,
      ],
      [subtotal, tax, { amount, currency }, { amount }],
    );
    assert.deepEqual(
      await store.sql('select amount from test_gateway_payment where currency = $1', [currency]),
      [{ amount }],
    );
  }

  it('has no fractions of a yen', () => assertPays('jp', 'JP', ['3999', '400', '4399'], 'JPY'));

  it('has three decimals of a dinar', () => assertPays('kw', 'KW', ['12.375', '0.619', '12.994'], 'KWD'));

  it("does not sell what has no price in the channel's currency", async () => {
    await assertRefused(
      store,
      { lines: linesOf({ LOCAL: 1 }) },
      ['NOT_FOUND lines.0.sku'],
      store.guest.in('jp'),
    );
  });

  it('sells a product only in its channels', async () => {
    await assertRefused(store, { lines: linesOf({ PALLET: 1 }) }, ['NOT_FOUND lines.0.sku']);
    await store.guest.in('trade').buy({ PALLET: 1 });
  });

  it('shares the stock between channels, but not the keys', async () => {
    for (const channel of ['us', 'trade'])
      await store.guest.in(channel).buy({ LOCAL: 1 }, { idempotencyKey: 'one-key' });
    assert.equal(await store.guest.available('LOCAL'), 98);
  });

  it('refuses an unknown channel', async () => {
    assert.equal(await store.guest.in('moon').errorCode('{ channel { code } }'), 'BAD_REQUEST');
  });
});
