import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { assertRefused, quote } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { addToCart, createCart, readCart, setCartDetails, setCartLines } from './helpers.js';

const contents = ({ cart }) => cart.lines.map(({ sku, quantity }) => `${quantity} ${sku}`);

const password = 'a long password';

describe('carts', () => {
  const store = useStore({
    file: {
      channels: [
        { code: 'retail' },
        { code: 'trade' },
        { code: 'brief', cartLifetimeSeconds: 1 },
        { code: 'shortened' },
      ],
      products: [
        product('CORK', '1.50'),
        product('CASK', '90.00', { stock: 2 }),
        product('SEASONAL', '5.00'),
      ],
      shippingMethods: [{ code: 'ground', config: { amount: '6.00' } }],
      customers: [
        { email: 'a@example.com', password },
        { email: 'b@example.com', password },
      ],
    },
  });

  describe('changing a cart', () => {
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

  describe('whose cart it is', () => {
    let buyer, other;
    before(async () => {
      buyer = await store.guest.signIn('a@example.com', password);
      other = await store.guest.signIn('b@example.com', password);
    });

    async function assertClosedTo(client, cartId) {
      assert.equal(await readCart(client, cartId), null);
      assert.deepEqual(faults(await addToCart(client, cartId, { CORK: 1 })), ['NOT_FOUND cartId']);
      assert.deepEqual(faults(await quote(client, null, { cartId })), ['NOT_FOUND cartId']);
      await assertRefused(store, { cartId }, ['NOT_FOUND cartId'], client);
    }

    it("opens a customer's cart only for that customer, in its channel", async () => {
      const { id } = (await createCart(buyer, { CORK: 1 })).cart;
      assert.deepEqual(await buyer.ask('{ myCart { id } }'), { id });
      assert.equal(await other.ask('{ myCart { id } }'), null);
      for (const client of [other, store.guest, buyer.in('trade')]) await assertClosedTo(client, id);
    });

    it("gives a guest's cart to the customer who changes it", async () => {
      const { id } = (await createCart(store.guest, { CORK: 1 })).cart;
      await addToCart(buyer, id, { CORK: 1 });
      assert.deepEqual(await buyer.ask('{ myCart { id } }'), { id });
      await assertClosedTo(store.guest, id);
    });

    it("gives a guest's cart to the customer who checks it out, so that it does not show their order", async () => {
      const { id } = (await createCart(store.guest, { CORK: 1 })).cart;
      assert.equal((await buyer.checkout({ cartId: id, shippingMethod: 'ground' })).status, 'PLACED');
      assert.equal((await readCart(buyer, id)).status, 'ORDERED');
      await assertClosedTo(store.guest, id);
    });

    it('finds nothing under an id that is none', async () => {
      assert.equal(await readCart(store.guest, 'no-id'), null);
      assert.deepEqual(faults(await addToCart(store.guest, 'no-id', { CORK: 1 })), ['NOT_FOUND cartId']);
    });
  });

  describe('an abandoned cart', () => {
    const expiry = (client, id) =>
      until('the cart expires', async () => (await readCart(client, id)).status === 'EXPIRED');

    it("expires after its channel's lifetime, and then takes no change or checkout", async () => {
      const lasting = (await createCart(store.guest, { CORK: 1 })).cart;
      const guest = store.guest.in('brief');
      const { id } = (await createCart(guest, { CORK: 1 })).cart;
      await expiry(guest, id);

      await store.temporal.workflow.getHandle(`cart-${id}`).result();
      assert.deepEqual(faults(await addToCart(guest, id, { CORK: 1 })), ['INVALID_STATE cartId']);
      await assertRefused(store, { cartId: id }, ['INVALID_STATE cartId'], guest);
      assert.equal((await readCart(store.guest, lasting.id)).status, 'OPEN');
    });

    it('gets its lifetime anew with each change', async () => {
      const created = await createCart(store.guest, { CORK: 1 });
      const changed = await addToCart(store.guest, created.cart.id, { CORK: 1 });
      assert.ok(changed.cart.expiresAt > created.cart.expiresAt);
    });

    it('follows a shortened lifetime from its next change on', async () => {
      const guest = store.guest.in('shortened');
      const { id } = (await createCart(guest, { CORK: 1 })).cart;
      await store.owner.apply({ channels: [{ code: 'shortened', cartLifetimeSeconds: 1 }] });
      await addToCart(guest, id, { CORK: 1 });
      await expiry(guest, id);
    });
  });
});
