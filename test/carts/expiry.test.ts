import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { assertRefused } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { addToCart, createCart, readCart } from './helpers.js';

describe('an abandoned cart', () => {
  const store = useStore({
    file: {
      channels: [{ code: 'lasting' }, { code: 'brief', cartLifetimeSeconds: 1 }, { code: 'shortened' }],
      products: [product('CORK', '1.50')],
    },
  });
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
