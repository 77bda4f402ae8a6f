import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, stockLevels } from '../support/shopping.js';
import { useStore } from '../support/store.js';

describe('too little stock', () => {
  const store = useStore({
    file: {
      products: [
        product('RARE', '30.00', { stock: 3 }),
        ...['RED', 'WHITE', 'LEFT', 'RIGHT'].map((sku) => product(sku, '1.00', { stock: 4 })),
        product('PLENTY', '1.00'),
      ],
    },
  });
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
      Array.from({ length: 6 }, (_, n) => store.guest.checkout({ lines: n % 2 ? pair : pair.toReversed() })),
    );
    assert.equal(checkouts.filter(({ status }) => status === 'PLACED').length, 4);
    for (const { sku } of pair) assert.deepEqual(await stockLevels(store, sku), { main: '4/4' });
  });
});
