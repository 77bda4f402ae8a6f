import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { product } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';

const password = 'a long password';
const BY_NUMBER = 'query ($number: String!) { orderByNumber(number: $number) { id email } }';
const BY_ID = 'query ($id: ID!) { order(id: $id) { id email } }';

describe('who sees an order', () => {
  const store = useStore({
    file: {
      products: [product('FUNNEL', '7.50')],
      customers: [
        { email: 'a@example.com', password },
        { email: 'b@example.com', password },
      ],
    },
  });
  let buyer, other, order, guestCheckout;

  before(async () => {
    buyer = await store.guest.signIn('a@example.com', password);
    other = await store.guest.signIn('b@example.com', password);
    order = await buyer.buy({ FUNNEL: 1 });
    guestCheckout = await store.guest.checkout({ lines: linesOf({ FUNNEL: 1 }), email: 'b@example.com' });
  });

  it('shows it to its buyer and to staff', async () => {
    for (const client of [buyer, store.owner]) {
      assert.deepEqual(await client.order(order.id), order);
      assert.equal((await client.ask(BY_NUMBER, { number: order.number })).id, order.id);
    }
  });

  it('answers everyone else as for an order that does not exist', async () => {
    for (const client of [other, store.guest]) {
      for (const id of [order.id, order.number, guestCheckout.order.id, randomUUID()])
        assert.deepEqual(await client.send(BY_ID, { id }), { data: { order: null } });
      for (const number of [order.number, guestCheckout.order.number, '999999', '9'.repeat(30)])
        assert.deepEqual(await client.send(BY_NUMBER, { number }), { data: { orderByNumber: null } });
    }
  });

  it("lists only the caller's own, whatever the search", async () => {
    const list = 'query ($search: String) { orders(search: $search) { total orders { id } } }';
    assert.deepEqual(await buyer.ask(list), { total: 1, orders: [{ id: order.id }] });
    for (const search of [null, order.number, 'example.com'])
      assert.deepEqual(await other.ask(list, { search }), { total: 0, orders: [] });
    assert.equal(await store.guest.errorCode(list), 'UNAUTHENTICATED');
  });

  it("opens a guest's order through its checkout", async () => {
    assert.deepEqual(await store.guest.readCheckout(guestCheckout.id), guestCheckout);
    for (const id of ['0'.repeat(32), guestCheckout.order.id])
      assert.equal(await store.guest.readCheckout(id), null);
  });
});
