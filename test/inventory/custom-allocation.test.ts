import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { assertRefused, linesOf, stockLevels, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const take =
  (...parts) =>
  ({ needs: [{ variantId }] }) =>
    parts.map(([warehouse, quantity]) => ({ variantId, warehouse, quantity }));

describe('an allocation strategy from an extension', () => {
  let allocate;
  const store = useStore(
    withStrategies(
      { inventoryAllocation: [{ name: 'custom', allocate: (...given) => allocate(...given) }] },
      {
        warehouses: [{ code: 'far', priority: 200 }],
        products: [product('CASK', '1.00', { stock: { main: 20, far: 3 } })],
      },
    ),
  );
  const input = { lines: linesOf({ CASK: 2 }) };

  it('chooses the warehouse in the channels where it is on', async () => {
    allocate = take(['far', 2]);
    await store.guest.buy({ CASK: 2 });
    await store.guest.in('plain').buy({ CASK: 1 });
    assert.deepEqual(await stockLevels(store, 'CASK'), { main: '1/20', far: '2/3' });
  });

  it('makes a shortage of a need that it meets in part', async () => {
    allocate = take(['main', 1]);
    await assertRefused(store, input, ['OUT_OF_STOCK lines.0.quantity']);
  });

  for (const [what, answer] of Object.entries({
    throws: () => assert.fail('out of order'),
    'answers nothing': () => undefined,
    'takes more than is there': take(['far', 1], ['far', 1]),
    'takes more than is needed': take(['main', 3]),
    'takes a fraction': take(['main', 1.5], ['far', 0.5]),
    'takes less than nothing': take(['far', -1], ['main', 3]),
    'names an unknown warehouse': take(['moon', 2]),
    'runs a statement that fails': (_request, { sql }) => sql('select from no_such_table'),
  })) {
    it(`fails the checkout where it ${what}`, async () => {
      allocate = answer;
      await assertRefused(store, input, ['EXTENSION_FAILED']);
    });
  }
});
