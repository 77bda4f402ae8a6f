import assert from 'node:assert/strict';
import { PASSWORD } from '../auth/helpers.js';
import { faults, PROBLEMS } from '../support/client.js';
import { AUSTIN } from '../support/fixtures.js';
import { change } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { STORE_FILE } from './store-file.js';

describe('promotions', () => {
  const store = useStore({ file: STORE_FILE });

  describe('coupons and their conditions', () => {
    const checkout = (coupons, input, client = store.guest) =>
      client.checkout({ lines: linesOf({ MALT: 1 }), shippingMethod: 'pickup', coupons, ...input });
    const uses = async (search) =>
      (
        await store.owner.ask(
          'query ($search: String) { promotions(search: $search) { promotions { uses } } }',
          { search },
        )
      ).promotions[0].uses;

    it('lets only as many through as its limit, and charges none of the rest', async () => {
      const results = await Promise.all(Array.from({ length: 10 }, () => checkout([' three '])));
      assert.deepEqual(
        results.filter(({ order }) => order).map(({ order }) => order.grandTotal.amount),
        ['25.00', '25.00', '25.00'],
      );
      const refusals = results.flatMap(({ problems }) =>
        problems.map(({ code, message }) => `${code} ${message}`),
      );
      assert.deepEqual(refusals, Array(7).fill('COUPON_UNAVAILABLE The coupon THREE has run out.'));
      assert.deepEqual([await uses('three'), await store.guest.available('MALT')], [3, 97]);
      assert.deepEqual(await store.gatewayRequests(), Array(3).fill('authorization 25.00'));
    });

    it('gives the use back after a decline and after a cancellation', async () => {
      assert.deepEqual(faults(await checkout(['LAST'], { payment: { method: 'test', token: 'decline' } })), [
        'PAYMENT_DECLINED payment',
      ]);
      const { order } = await checkout(['LAST']);
      assert.deepEqual(faults(await checkout(['LAST'])), ['COUPON_UNAVAILABLE coupons.0']);
      await change(store.owner, 'cancelOrder', order);
      assert.equal((await checkout(['LAST'])).status, 'PLACED');
    });

    it('counts one customer once: at the same moment, signed out, and under another email', async () => {
      const customer = await store.guest.signIn('trade@buyer.example', PASSWORD);
      const results = await Promise.all([1, 2, 3].map(() => checkout(['WELCOME'], {}, customer)));
      assert.deepEqual(results.map(({ status }) => status).sort(), ['FAILED', 'FAILED', 'PLACED']);
      assert.equal((await checkout(['WELCOME'], { email: 'Trade@Buyer.example' })).status, 'FAILED');
      assert.equal(
        (await checkout(['WELCOME'], { email: 'other@buyer.example' }, customer)).status,
        'FAILED',
      );
      assert.equal((await checkout(['WELCOME'], { email: 'other@buyer.example' })).status, 'PLACED');
    });

    it('says why each coupon does not count', async () => {
      const { problems } = await checkout(['NOPE', 'GRAIN', 'BIG', 'TRADE', 'PAST', 'SOON'], {
        lines: linesOf({ YEAST: 1 }),
      });
      assert.deepEqual(
        problems.map(({ field, message }) => `${field} ${message}`),
        [
          'coupons.0 The coupon NOPE is not valid.',
          'coupons.1 The coupon GRAIN does not apply to these goods.',
          'coupons.2 The coupon BIG needs goods of at least 60.00 USD.',
          'coupons.3 The coupon TRADE is for other customers.',
          'coupons.4 The coupon PAST has expired.',
          'coupons.5 The coupon SOON is not valid.',
        ],
      );
    });

    it('discounts only its own goods, for its own group, and counts once if given twice', async () => {
      const customer = await store.guest.signIn('trade@buyer.example', PASSWORD);
      const { order } = await checkout(
        ['GRAIN', 'grain', 'TRADE'],
        { lines: linesOf({ MALT: 1, YEAST: 1 }) },
        customer,
      );
      assert.deepEqual(
        order.lines.map(({ discount }) => discount.amount),
        ['18.00', '0.80'],
      );
    });

    it("makes shipping free from a cart's coupon, and stops when an edit falls below its minimum", async () => {
      const { cart } = await store.guest.ask(
        'mutation { createCart(lines: [{ sku: "MALT", quantity: 2 }]) { cart { id } } }',
      );
      await store.guest.ask(
        `mutation ($id: ID!) { setCartDetails(cartId: $id, coupons: ["big"]) { ${PROBLEMS} } }`,
        { id: cart.id },
      );
      const { shippingOptions } = await store.guest.ask(
        'query ($input: QuoteInput!) { quote(input: $input) { shippingOptions { price { amount } } } }',
        {
          input: { cartId: cart.id, shippingAddress: AUSTIN },
        },
      );
      assert.deepEqual(
        shippingOptions.map(({ price }) => price.amount),
        ['0.00', '0.00'],
      );

      const { order } = await store.guest.checkout({ cartId: cart.id, shippingMethod: 'ground' });
      assert.equal(order.grandTotal.amount, '60.00');
      assert.equal(
        (await change(store.owner, 'modifyOrder', order, { lines: { MALT: 1 } })).grandTotal.amount,
        '36.00',
      );
    });

    it('refuses a promotion that is unclear', async () => {
      const refused = async (promotion) =>
        faults(await store.owner.tryApply({ promotions: [{ code: 'new', ...promotion }] }));
      assert.deepEqual(await refused({}), ['INVALID_INPUT promotions.0.amountOff']);
      assert.deepEqual(await refused({ percentOff: '5', amountOff: '5' }), [
        'INVALID_INPUT promotions.0.amountOff',
      ]);
      assert.deepEqual(await refused({ percentOff: '101' }), ['INVALID_INPUT promotions.0.percentOff']);
      assert.deepEqual(await refused({ percentOff: '5', coupon: 'last' }), [
        'INVALID_INPUT promotions.0.coupon',
      ]);
      assert.deepEqual(await refused({ percentOff: '5', groups: ['nobody'] }), [
        'NOT_FOUND promotions.0.groups.0',
      ]);
      assert.deepEqual(await refused({ percentOff: '5', startsAt: '2030-02-01', endsAt: '2030-01-01' }), [
        'INVALID_INPUT promotions.0.endsAt',
      ]);
      assert.deepEqual(await refused({ percentOff: '5', endsAt: '01/02/2030' }), [
        'INVALID_INPUT promotions.0.endsAt',
      ]);
    });
  });

  describe('how promotions stack', () => {
    const quote = (lines, coupons) =>
      store.guest.ask(
        `query ($input: QuoteInput!) { quote(input: $input) { ${PROBLEMS} quote { lines { discount { amount } } promotions { name amount { amount } } } } }`,
        { input: { lines: linesOf(lines), coupons } },
      );
    const applied = async (...args) =>
      (await quote(...args)).quote.promotions.map(({ name, amount }) => `${name} ${amount.amount}`);
    const shares = async (lines) => (await quote(lines)).quote.lines.map(({ discount }) => discount.amount);

    it('applies percentages before amounts, unless a priority says otherwise', async () => {
      assert.deepEqual(await applied({ BARREL: 1 }, ['TWENTY']), ['barrel-tenth 10.00', 'a-twenty 20.00']);
      assert.deepEqual(await applied({ BARREL: 1 }, ['FIRST']), ['first 20.00', 'barrel-tenth 8.00']);
    });

    it('lets an exclusive coupon stand alone', async () => {
      assert.deepEqual(await applied({ BARREL: 1 }, ['ALONE']), ['alone 25.00']);
      assert.deepEqual(faults(await quote({ BARREL: 1 }, ['ALONE', 'TWENTY'])), [
        'COUPON_UNAVAILABLE coupons',
      ]);
    });

    it('lets an exclusive offer stand alone, until the buyer gives a coupon', async () => {
      assert.deepEqual(await applied({ CLEARED: 1 }), ['clearance 40.00']);
      assert.deepEqual(await applied({ CLEARED: 1 }, ['TWENTY']), ['barrel-tenth 10.00', 'a-twenty 20.00']);
    });

    it('gives the cheapest units, for whole sets only', async () => {
      assert.deepEqual(await shares({ STOUT: 2 }), ['0.00']);
      assert.deepEqual(await shares({ STOUT: 2, LAGER: 1 }), ['0.00', '3.00']);
      assert.deepEqual(await shares({ STOUT: 7, LAGER: 1 }), ['5.00', '3.00']);
    });

    it('gives other goods than those bought, as far as they are in the order', async () => {
      assert.deepEqual(await shares({ BUNG: 5 }), ['0.00']);
      assert.deepEqual(await shares({ STAND: 1, BUNG: 5 }), ['0.00', '2.50']);
      assert.deepEqual(await shares({ STAND: 3, BUNG: 5 }), ['0.00', '6.25']);
    });
  });
});
