import assert from 'node:assert/strict';
import { faults, PROBLEMS } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, stockLevels } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const ADJUST = `mutation ($sku: String!, $by: Int!, $warehouse: String) { adjustStock(sku: $sku, by: $by, warehouse: $warehouse) { ${PROBLEMS} } }`;

describe('stock', () => {
  const store = useStore({
    file: {
      warehouses: [{ code: 'near', priority: 1 }],
      products: [
        product('RARE', '30.00', { stock: 3 }),
        ...['RED', 'WHITE', 'LEFT', 'RIGHT'].map((sku) => product(sku, '1.00', { stock: 4 })),
        product('PLENTY', '1.00'),
        ...['FIRST', 'WHOLE', 'SPLIT'].map((sku) => product(sku, '1.00', { stock: { near: 2, main: 5 } })),
        product('COUNTED', '1.00', { stock: 10 }),
        product('ENDLESS', '1.00', { stock: null }),
      ],
    },
  });

  describe('too little stock', () => {
    const line = (sku, quantity) => ({ sku, quantity });

    it('sells three units to three of twelve buyers at once', async () => {
      const checkouts = await Promise.all(
        Array.from({ length: 12 }, () => store.guest.checkout({ lines: linesOf({ RARE: 1 }) })),
      );
      assert.equal(checkouts.filter(({ status }) => status === 'PLACED').length, 3);
      assert.deepEqual(checkouts.flatMap(faults), Array(9).fill('OUT_OF_STOCK lines.0.quantity'));
      assert.deepEqual(await store.gatewayRequests(), Array(3).fill('authorization 30.00'));
      assert.deepEqual(await stockLevels(store, 'RARE'), { main: '3/3' });
      assert.equal(await store.guest.available('RARE'), 0);
    });

    it('is one problem for each SKU, on its first line, and holds none of the rest', async () => {
      const lines = [line('PLENTY', 1), line('RED', 3), line('RED', 2), line('WHITE', 5)];
      const { problems } = await assertRefused(store, { lines }, [
        'OUT_OF_STOCK lines.1.quantity',
        'OUT_OF_STOCK lines.3.quantity',
      ]);
      assert.equal(problems[0].message, 'RED: 5 wanted, but only 4 available.');
    });

    it('sells the last units to lines that are merged', async () => {
      const { order } = await store.guest.checkout({
        lines: [line('RED', 3), line('PLENTY', 1), line('RED', 1)],
      });
      assert.deepEqual(
        order.lines.map(({ sku, quantity }) => line(sku, quantity)),
        [line('RED', 4), line('PLENTY', 1)],
      );
      assert.equal(await store.guest.available('RED'), 0);
    });

    it('sells whole orders to buyers who name two SKUs in opposite order', async () => {
      const pair = linesOf({ LEFT: 1, RIGHT: 1 });
      const checkouts = await Promise.all(
        Array.from({ length: 6 }, (_, n) =>
          store.guest.checkout({ lines: n % 2 ? pair : pair.toReversed() }),
        ),
      );
      assert.equal(checkouts.filter(({ status }) => status === 'PLACED').length, 4);
      for (const { sku } of pair) assert.deepEqual(await stockLevels(store, sku), { main: '4/4' });
    });
  });

  describe('stock in warehouses', () => {
    const adjust = async (sku, by, warehouse) =>
      faults(await store.owner.ask(ADJUST, { sku, by, warehouse }));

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
});
