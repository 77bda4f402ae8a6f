import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { assertRefused } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { addToCart, createCart, readCart, setCartDetails, setCartLines } from './helpers.js';

const contents = ({ cart }) => cart.lines.map(({ sku, quantity }) => `${quantity} ${sku}`);

describe('changing a cart', () => {
  const store = useStore({
    file: {
      products: [
        product('CORK', '1.50'),
        product('CASK', '90.00', { stock: 2 }),
        product('SEASONAL', '5.00'),
      ],
      shippingMethods: [{ code: 'ground', config: { amount: '6.00' } }],
    },
  });

  it('adds, sets and removes lines, and reserves nothing', async () => {
    const { id } = (await createCart(store.guest, { CORK: 2 })).cart;
    const added = await addToCart(store.guest, id, { CASK: 2, CORK: 1 });
    assert.deepEqual([contents(added), added.cart.subtotal.amount], [['3 CORK', '2 CASK'], '184.50']);
    assert.equal(await store.guest.available('CASK'), 2);
    assert.deepEqual(contents(await setCartLines(store.guest, id, { CORK: 0, CASK: 1 })), ['1 CASK']);
  });

  it('loses none of several changes made at once', async () => {
    const { id } = (await createCart(store.guest)).cart;
    await Promise.all(Array.from({ length: 6 }, () => addToCart(store.guest, id, { CORK: 1 })));
    assert.equal((await readCart(store.guest, id)).lines[0].quantity, 6);
  });

  it('refuses the whole of a change that has a fault, and names the line', async () => {
    const { cart } = await createCart(store.guest, { CORK: 5, CASK: 2 });
    assert.deepEqual(faults(await addToCart(store.guest, cart.id, { CORK: 1, CASK: 1 })), [
      'OUT_OF_STOCK lines.1.quantity',
    ]);
    assert.deepEqual(faults(await setCartLines(store.guest, cart.id, { CORK: 1, NONE: 1 })), [
      'NOT_FOUND lines.1.sku',
    ]);
    assert.deepEqual(faults(await setCartLines(store.guest, cart.id, { CORK: -1 })), [
      'INVALID_INPUT lines.0.quantity',
    ]);
    assert.deepEqual(await readCart(store.guest, cart.id), cart);
    assert.deepEqual(faults(await createCart(store.guest, { NONE: 1 })), ['NOT_FOUND lines.0.sku']);
  });

  it('keeps the details that are left out, and clears those that are null', async () => {
    const { id } = (await createCart(store.guest)).cart;
    await setCartDetails(store.guest, id, {
      email: 'guest@example.com',
      shippingAddress: AUSTIN,
      shippingMethod: 'ground',
    });
    const { cart } = await setCartDetails(store.guest, id, { shippingMethod: null });
    assert.deepEqual(
      [cart.email, cart.shippingAddress, cart.shippingMethod],
      ['guest@example.com', { city: 'Austin' }, null],
    );
    assert.deepEqual(faults(await setCartDetails(store.guest, id, { email: 'guest' })), [
      'INVALID_INPUT email',
    ]);
  });

  it('shows a withdrawn product without a price, until it is removed', async () => {
    const { id } = (await createCart(store.guest, { CORK: 1, SEASONAL: 1 })).cart;
    await store.owner.apply({ products: [{ slug: 'seasonal', enabled: false }] });
    const cart = await readCart(store.guest, id);
    assert.deepEqual([cart.lines[1].total, cart.subtotal.amount], [null, '1.50']);
    await assertRefused(store, { cartId: id, shippingMethod: 'ground' }, ['NOT_FOUND lines.1.sku']);
    assert.deepEqual(contents(await setCartLines(store.guest, id, { SEASONAL: 0 })), ['1 CORK']);
  });
});
