import assert from 'node:assert/strict';
import { extension } from '../extensions/helpers.js';
import { faults } from '../support/client.js';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { declineFromNowOn } from './helpers.js';

const verifier = {
  name: 'spirits_only',
  isRequired: ({ lines }) => lines.some(({ sku }) => sku === 'BRANDY'),
  verifyAge: async () => ({ status: 'verified' }),
  validateToken: async () => ({ status: 'verified' }),
};

describe('editing an order', () => {
  const store = useStore({
    extensions: [
      extension('ages', { on_in_development: true }, { strategies: { ageVerification: [verifier] } }),
    ],
    file: {
      products: [
        product('PRESS', '25.00', { stock: 4 }),
        product('GIFT', '0'),
        ...['HOSE', 'CLAMP', 'GAUGE', 'RETIRED', 'BRANDY'].map((sku) => product(sku, '10.00')),
      ],
      taxRates: [{ name: 'Texas', country: 'US', state: 'TX', percent: '8' }],
    },
  });
  const edit = (order, args) => change(store.owner, 'modifyOrder', order, args);
  const tryEdit = (order, args) => tryChange(store.owner, 'modifyOrder', order, args);

  it('authorizes the new total before it voids the old, and changes nothing where stock is short', async () => {
    const order = await store.guest.buy({ PRESS: 2 });
    const edited = await edit(order, { lines: { PRESS: 3 } });
    assert.deepEqual([edited.grandTotal.amount, edited.paymentStatus], ['81.00', 'authorized']);
    assert.equal(await store.guest.available('PRESS'), 1);

    const refused = await tryEdit(order, { lines: { PRESS: 5 } });
    assert.deepEqual(faults(refused), ['OUT_OF_STOCK lines.0.quantity']);
    assert.deepEqual(refused.order, edited);
    assert.equal(await store.guest.available('PRESS'), 1);
    await change(store.owner, 'captureOrder', order);
    assert.deepEqual(await bookedFor(store, order), [
      'authorization 54.00',
      'authorization 81.00',
      'void 54.00',
      'capture 81.00',
    ]);
    assert.deepEqual(faults(await tryEdit(order, { lines: { PRESS: 1 } })), ['INVALID_STATE']);
  });

  it("lets no total rise past the limit of the order's payment method, but any fall", async () => {
    const limitTo = (maxTotal) =>
      store.owner.apply({ paymentMethods: [{ ...TEST_CARD, code: 'small', eligibility: { maxTotal } }] });
    await limitTo('35.00');
    await store.owner.apply({ products: [product('BUNG', '10.00')] });
    const order = await store.guest.buy({ BUNG: 1 }, { payment: { method: 'small', token: 'ok' } });
    assert.equal((await edit(order, { lines: { BUNG: 3 } })).grandTotal.amount, '32.40');
    assert.deepEqual(faults(await tryEdit(order, { lines: { BUNG: 4 } })), ['PAYMENT_UNAVAILABLE']);
    await limitTo('5.00');
    assert.equal((await edit(order, { lines: { BUNG: 2 } })).grandTotal.amount, '21.60');
  });

  it('quotes an edit without making it, and a staff order that has no buyer yet', async () => {
    const order = await store.guest.buy({ GIFT: 1, RETIRED: 1 });
    const QUOTE = 'problems { code field } quote { grandTotal { amount } }';
    const quoteEdit = (id, sku) =>
      store.owner.ask(
        `{ quoteOrderEdit(orderId: "${id}", lines: [{ sku: "${sku}", quantity: 2 }]) { ${QUOTE} } }`,
      );
    assert.equal((await quoteEdit(order.id, 'PRESS')).quote.grandTotal.amount, '54.00');
    assert.deepEqual(faults(await quoteEdit(order.id, 'NONE')), ['NOT_FOUND lines.0.sku']);
    assert.deepEqual(faults(await quoteEdit('none', 'PRESS')), ['NOT_FOUND orderId']);
    assert.deepEqual(await store.owner.order(order.id), order);
    await change(store.owner, 'cancelOrder', order);

    const { quote } = await store.owner.ask(
      `{ quoteOrder(input: { lines: [{ sku: "PRESS", quantity: 1 }] }) { ${QUOTE} } }`,
    );
    assert.equal(quote.grandTotal.amount, '25.00');
  });

  it('calls no gateway for an unchanged total, and moves the stock', async () => {
    const order = await store.guest.buy({ HOSE: 2 });
    await edit(order, { lines: { CLAMP: 2 } });
    assert.deepEqual([await store.guest.available('HOSE'), await store.guest.available('CLAMP')], [100, 98]);
    assert.deepEqual(await bookedFor(store, order), ['authorization 21.60']);
  });

  it('changes nothing where an increase is declined, and answers its key the same again', async () => {
    const order = await store.guest.buy({ GAUGE: 1 });
    await declineFromNowOn(store, order);
    const args = { idempotencyKey: 'more', lines: { GAUGE: 5 } };
    for (const attempt of [await tryEdit(order, args), await tryEdit(order, args)]) {
      assert.deepEqual(
        [faults(attempt), attempt.order.grandTotal.amount, attempt.order.paymentStatus],
        [['PAYMENT_DECLINED'], '10.80', 'authorized'],
      );
    }
    assert.equal(await store.guest.available('GAUGE'), 99);
    assert.deepEqual(await bookedFor(store, order), ['authorization 10.80', 'authorization 54.00']);
  });

  it('keeps the old hold where a decrease is declined, and captures only the new total', async () => {
    const order = await store.guest.buy({ HOSE: 3 });
    await declineFromNowOn(store, order);
    assert.equal((await edit(order, { lines: { HOSE: 1 } })).grandTotal.amount, '10.80');
    await change(store.owner, 'captureOrder', order);
    assert.deepEqual(await bookedFor(store, order), [
      'authorization 32.40',
      'authorization 10.80',
      'capture 10.80',
    ]);
  });

  it('taxes a new address, and holds the buyer to the total that they saw', async () => {
    const order = await store.guest.buy({ HOSE: 1 });
    const shippingAddress = { ...AUSTIN, city: 'Bend', state: 'OR', postalCode: '97701' };
    assert.deepEqual(faults(await tryEdit(order, { shippingAddress, expectedTotal: '10.80' })), [
      'PRICE_CHANGED expectedTotal',
    ]);
    const moved = await edit(order, { shippingAddress });
    assert.deepEqual([moved.shippingAddress.state, moved.grandTotal.amount], ['OR', '10.00']);
  });

  it('keeps the prices it was placed at, and what has since left the catalogue', async () => {
    const order = await store.guest.buy({ RETIRED: 2, CLAMP: 1 });
    await store.owner.apply({ products: [{ slug: 'retired', enabled: false }, product('CLAMP', '99.00')] });
    assert.deepEqual(faults(await tryEdit(order, { lines: { RETIRED: 3 } })), ['NOT_FOUND lines.0.sku']);
    assert.equal((await edit(order, { lines: { RETIRED: 1, CLAMP: 3 } })).subtotal.amount, '40.00');
  });

  it('adds goods that need an age check only to an order that has had one', async () => {
    const [unchecked, checked] = [await store.guest.buy({ HOSE: 1 }), await store.guest.buy({ BRANDY: 1 })];
    const args = { lines: { BRANDY: 2 } };
    assert.deepEqual(faults(await tryEdit(unchecked, args)), ['AGE_NOT_VERIFIED']);
    assert.equal((await edit(checked, args)).subtotal.amount, '20.00');
  });

  it('lets the hold go where nothing is left to pay', async () => {
    const order = await store.guest.buy({ HOSE: 1 });
    assert.equal((await edit(order, { lines: { GIFT: 1 } })).paymentStatus, 'not_required');
    assert.deepEqual(await bookedFor(store, order), ['authorization 10.80', 'void 10.80']);
  });

  it('leaves one live hold, for the last total, when edits race', async () => {
    const order = await store.guest.buy({ HOSE: 1 });
    await Promise.all([2, 3, 4].map((quantity) => edit(order, { lines: { HOSE: quantity } })));
    const live = await store.sql(
      `select held.amount from test_gateway_payment held join payment_transaction ours on ours.gateway_id = held.id
       where ours.owner_id = $1 and ours.parent_id is null and held.status = 'authorized'`,
      [order.id],
    );
    assert.deepEqual(live, [{ amount: (await store.owner.order(order.id)).grandTotal.amount }]);
  });
});
