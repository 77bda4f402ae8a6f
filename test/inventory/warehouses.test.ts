import assert from 'node:assert/strict';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, stockLevels } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const ADJUST = `mutation ($sku: String!, $by: Int!, $warehouse: String) { adjustStock(sku: $sku, by: $by, warehouse: $warehouse) { ${PROBLEMS} } }`;

describe('stock in warehouses', () => {
  const store = useStore({
    file: {
      warehouses: [{ code: 'near', priority: 1 }],
      products: [
        ...['FIRST', 'WHOLE', 'SPLIT'].map((sku) => product(sku, '1.00', { stock: { near: 2, main: 5 } })),
        product('COUNTED', '1.00', { stock: 10 }),
        product('ENDLESS', '1.00', { stock: null }),
      ],
    },
  });
  const adjust = async (sku, by, warehouse) => faults(await store.owner.ask(ADJUST, { sku, by, warehouse }));

  it('goes back to each warehouse after a decline', async () => {
    const checkout = await store.guest.checkout({
      lines: linesOf({ SPLIT: 7 }),
      payment: { method: 'test', token: 'decline' },
    });
    assert.deepEqual(faults(checkout), ['PAYMENT_DECLINED payment']);
    assert.deepEqual(await stockLevels(store, 'SPLIT'), { near: '0/2', main: '0/5' });
  });

  it('comes from the first warehouse that has the whole line, or else from each in turn', async () => {
    await store.guest.buy({ FIRST: 2, WHOLE: 3, SPLIT: 6 });
    assert.deepEqual(await stockLevels(store, 'FIRST'), { near: '2/2', main: '0/5' });
    assert.deepEqual(await stockLevels(store, 'WHOLE'), { near: '0/2', main: '3/5' });
    assert.deepEqual(await stockLevels(store, 'SPLIT'), { near: '2/2', main: '4/5' });
    assert.equal(await store.guest.available('SPLIT'), 1);
  });

  it('sets no limit where it is not tracked', async () => {
    assert.equal((await store.guest.buy({ ENDLESS: 1_000_000 })).grandTotal.amount, '1000000.00');
    assert.equal(await store.guest.available('ENDLESS'), null);
  });

  it('loses neither a sale nor an adjustment made at the same moment', async () => {
    await Promise.all([store.guest.buy({ COUNTED: 4 }), adjust('COUNTED', 5), adjust('COUNTED', -2)]);
    assert.deepEqual(await adjust('COUNTED', 1, 'near'), []);
    assert.deepEqual(await stockLevels(store, 'COUNTED'), { main: '4/13', near: '0/1' });
  });

  it('never shows less than nothing where reserved units are written off', async () => {
    assert.deepEqual(await adjust('SPLIT', -3), []);
    assert.equal(await store.guest.available('SPLIT'), 0);
    await assertRefused(store, { lines: linesOf({ SPLIT: 1 }) }, ['OUT_OF_STOCK lines.0.quantity']);
  });

  it('refuses an adjustment that makes no sense, and changes nothing', async () => {
    const before = await stockLevels(store, 'COUNTED');
    assert.deepEqual(await adjust('COUNTED', -100), ['INVALID_INPUT by']);
    assert.deepEqual(await adjust('COUNTED', 2 ** 31 - 1), ['INVALID_INPUT by']);
    assert.deepEqual(await adjust('COUNTED', 1, 'far'), ['NOT_FOUND warehouse']);
    assert.deepEqual(await adjust('NONE', 1), ['NOT_FOUND sku']);
    assert.deepEqual(await adjust('ENDLESS', 1), ['INVALID_STATE sku']);
    assert.equal(await store.guest.errorCode(ADJUST, { sku: 'COUNTED', by: 1 }), 'UNAUTHENTICATED');
    assert.deepEqual(await stockLevels(store, 'COUNTED'), before);
  });
});
