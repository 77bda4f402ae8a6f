import assert from 'node:assert/strict';
import { createCart } from '../carts/helpers.js';
import { product } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { quote } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const SKUS = Array.from({ length: 1000 }, (_, index) => `PART-${1000 - index}`);
const everything = Object.fromEntries(SKUS.map((sku) => [sku, 2]));

describe('an order of a thousand lines', () => {
  const store = useStore({
    file: {
      products: SKUS.map((sku) => product(sku, '1.35')),
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '7' }],
    },
  });

  it('is quoted', async () => {
    assert.equal((await quote(store.guest, everything)).quote.grandTotal.amount, '2890.00');
  });

  let order;

  it('is placed from a cart with its lines in order, each taxed and reserved', async () => {
    const { cart } = await createCart(store.guest, everything);
    ({ order } = await store.guest.checkout({ cartId: cart.id }));
    assert.deepEqual(
      order.lines.map(({ sku }) => sku),
      SKUS,
    );
    assert.equal(order.taxTotal.amount, '190.00');
    assert.deepEqual(await store.gatewayRequests(), ['authorization 2890.00']);
    assert.deepEqual(await store.sql('select distinct reserved from stock_level'), [{ reserved: 2 }]);
  });

  it('is edited, captured, shipped and refunded line by line', async () => {
    const oneEach = Object.fromEntries(SKUS.map((sku) => [sku, 1]));
    await change(store.owner, 'modifyOrder', order, { lines: oneEach });
    await change(store.owner, 'captureOrder', order);
    await change(store.owner, 'fulfillOrder', order, { lines: oneEach });
    const { refundedTotal, refunds } = await change(store.owner, 'refundOrder', order, {
      lines: oneEach,
      restock: true,
    });
    assert.deepEqual([refundedTotal.amount, refunds[0].lines.length], ['1440.00', 1000]);
    assert.deepEqual(await store.sql('select distinct on_hand, reserved from stock_level'), [
      { on_hand: 100, reserved: 0 },
    ]);
  });

  it('has its products listed on one page', async () => {
    const { products } = await store.guest.ask(
      '{ products(limit: 1000) { products { name variants { sku available price { amount currency } } } } }',
    );
    assert.equal(products.length, 1000);
  });

  it('is refused with more than twice as many', async () => {
    const { problems } = await store.guest.checkout({
      lines: Array(2001).fill({ sku: SKUS[0], quantity: 1 }),
    });
    assert.equal(problems[0].message, 'Must have at most 2000 lines.');
  });
});
