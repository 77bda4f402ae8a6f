import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { assertRefused, booked, quote, withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { addToCart, createCart, readCart, setCartDetails } from './helpers.js';

describe('checking out a cart', () => {
  // Allocation comes after the cart is claimed, so the test can hold a checkout there.
  let gate;
  const gated = {
    name: 'gated',
    async allocate({ needs }) {
      await gate;
      return needs.map(({ variantId, quantity }) => ({ variantId, quantity, warehouse: 'main' }));
    },
  };
  const store = useStore(
    withStrategies(
      { inventoryAllocation: [gated] },
      {
        products: [product('CORK', '1.50'), product('CASK', '64.00')],
        shippingMethods: [{ code: 'ground', config: { amount: '6.00' } }],
      },
    ),
  );

  async function readyCart(quantities) {
    const { id } = (await createCart(store.guest, quantities)).cart;
    await setCartDetails(store.guest, id, {
      email: 'cart@example.com',
      shippingAddress: AUSTIN,
      shippingMethod: 'ground',
    });
    return id;
  }

  it("orders it with the cart's own details, closes it and ends its workflow", async () => {
    const cartId = await readyCart({ CORK: 2 });
    assert.equal(
      (await quote(store.guest, null, { cartId, shippingAddress: null })).quote.grandTotal.amount,
      '9.00',
    );
    const { id, order } = await store.guest.checkout({ cartId, email: null, shippingAddress: null });
    assert.deepEqual([order.email, order.grandTotal.amount], ['cart@example.com', '9.00']);

    await store.temporal.workflow.getHandle(`cart-${cartId}`).result();
    const cart = await readCart(store.guest, cartId);
    assert.deepEqual([cart.status, cart.checkout], ['ORDERED', { id, status: 'PLACED' }]);
    assert.deepEqual(faults(await addToCart(store.guest, cartId, { CORK: 1 })), ['INVALID_STATE cartId']);
    await assertRefused(store, { cartId }, ['INVALID_STATE cartId']);
  });

  it('makes one order of five checkouts at once, each with its own key', async () => {
    const cartId = await readyCart({ CASK: 1 });
    const requests = await booked(store, async () => {
      const checkouts = await Promise.all(Array.from({ length: 5 }, () => store.guest.checkout({ cartId })));
      assert.deepEqual(checkouts.flatMap(faults), Array(4).fill('INVALID_STATE cartId'));
    });
    assert.deepEqual(requests, ['authorization 70.00']);
    assert.equal(await store.guest.available('CASK'), 99);
  });

  it('freezes it meanwhile, and opens it again after a failure', async () => {
    const cartId = await readyCart({ CORK: 1 });
    let open;
    gate = new Promise((resolve) => (open = resolve));
    const declined = store.guest.checkout({ cartId, payment: { method: 'test', token: 'decline' } });
    await until(
      'the cart is frozen',
      async () => (await readCart(store.guest, cartId)).status === 'CHECKING_OUT',
    );
    assert.deepEqual(faults(await addToCart(store.guest, cartId, { CORK: 1 })), ['INVALID_STATE cartId']);
    assert.deepEqual(faults(await setCartDetails(store.guest, cartId, { email: null })), [
      'INVALID_STATE cartId',
    ]);
    assert.deepEqual(faults(await store.guest.checkout({ cartId })), ['INVALID_STATE cartId']);
    assert.equal((await readCart(store.guest, cartId)).status, 'CHECKING_OUT');

    open();
    assert.deepEqual(faults(await declined), ['PAYMENT_DECLINED payment']);
    const { cart } = await addToCart(store.guest, cartId, { CORK: 1 });
    assert.deepEqual([cart.status, cart.checkout], ['OPEN', null]);
    assert.equal((await store.guest.checkout({ cartId })).order.lines[0].quantity, 2);
  });

  it('refuses an empty one', async () => {
    await assertRefused(store, { cartId: await readyCart() }, ['INVALID_INPUT cartId']);
  });
});
