import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused, quote } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { addToCart, createCart, readCart } from './helpers.js';

const password = 'a long password';

describe('whose cart it is', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'retail' }, { code: 'trade' }],
      products: [product('CORK', '1.50')],
      customers: [
        { email: 'a@example.com', password },
        { email: 'b@example.com', password },
      ],
    },
  });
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
    assert.equal((await buyer.checkout({ cartId: id })).status, 'PLACED');
    assert.equal((await readCart(buyer, id)).status, 'ORDERED');
    await assertClosedTo(store.guest, id);
  });

  it('finds nothing under an id that is none', async () => {
    assert.equal(await readCart(store.guest, 'no-id'), null);
    assert.deepEqual(faults(await addToCart(store.guest, 'no-id', { CORK: 1 })), ['NOT_FOUND cartId']);
  });
});
