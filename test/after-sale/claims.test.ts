import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { AUSTIN, product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change, FULL_ORDER, openAttention, tryChange } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import {
  about,
  AT_ONCE,
  attempt,
  creditOf,
  PASSWORD,
  PAY_AT_ONCE,
  requestMutation,
  shippedOrder,
  succeed,
} from './helpers.js';

const DECLINED = { feeChoices: [{ code: 'package_protection', accepted: false }] };
const ACCEPTED = { feeChoices: [{ code: 'package_protection', accepted: true }] };
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

describe('package protection', () => {
  const store = useStore({
    file: {
      channels: [
        {
          code: 'default',
          extensions: { package_protection: { reason_messages: { damaged: 'So sorry.' } } },
        },
        { code: 'opt-in', extensions: { package_protection: { auto_attach: false } } },
        { code: 'formulas', extensions: { package_protection: {} } },
      ],
      paymentMethods: [TEST_CARD, AT_ONCE],
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '8.25' }],
      promotions: [{ code: 'three', coupon: 'THREE', amountOff: '3.00' }],
      customers: ['ann', 'ben'].map((name) => ({ email: `${name}@example.com`, password: PASSWORD })),
      products: [
        product('CORK', '9.99', { stock: 1000, variant: { weightGrams: 750 } }),
        product('LAST', '20.00', { stock: 1 }),
        product('BARRED', '10.00', { categories: ['barred'] }),
        product('GUIDE', '5.00', { variant: { requiresShipping: false } }),
      ],
    },
  });
  let ann, ben;
  before(async () => {
    [ann, ben] = await Promise.all(
      ['ann', 'ben'].map((name) => store.guest.signIn(`${name}@example.com`, PASSWORD)),
    );
  });
  const approve = (claim) => succeed(store.owner, 'approveClaim', { claimId: claim.id });

  describe('the fee', () => {
    const quoted = async (client, input) =>
      (
        await client.ask(
          'query ($input: QuoteInput!) { quote(input: $input) { quote { feeTotal { amount } optionalFees { code amount { amount } accepted } } } }',
          { input: { shippingAddress: AUSTIN, ...input } },
        )
      ).quote;
    const feeOf = async (client, lines, input) =>
      (await quoted(client, { lines: linesOf(lines), ...input })).feeTotal.amount;

    it('is attached unless declined, or only when accepted, and never without goods to ship', async () => {
      const optIn = store.guest.in('opt-in');
      const cases = [
        [store.guest, { CORK: 1 }],
        [store.guest, { CORK: 1 }, DECLINED],
        [store.guest, { GUIDE: 1 }],
        [optIn, { CORK: 1 }],
        [optIn, { CORK: 1 }, ACCEPTED],
      ];
      assert.deepEqual(await Promise.all(cases.map((given) => feeOf(...given))), [
        '4.99',
        '0.00',
        '0.00',
        '0.00',
        '4.99',
      ]);
    });

    it('is still offered to a cart that has declined it', async () => {
      const { cart } = await store.guest.ask(
        'mutation { createCart(lines: [{ sku: "CORK", quantity: 1 }]) { cart { id } } }',
      );
      await store.guest.ask(
        `mutation { setCartDetails(cartId: "${cart.id}", feeChoices: [{ code: "package_protection", accepted: false }]) { cart { id } } }`,
      );
      assert.deepEqual(await quoted(store.guest, { cartId: cart.id }), {
        feeTotal: { amount: '0.00' },
        optionalFees: [{ code: 'package_protection', amount: { amount: '4.99' }, accepted: false }],
      });
    });

    it('follows each calculation type', async () => {
      const fees = { percent: '0.60', flat_plus_percent: '5.59', per_weight: '11.23', per_box: '9.98' };
      for (const [type, fee] of Object.entries(fees)) {
        const config = { default_calculation_type: type, units_per_box: 2 };
        await store.owner.apply({
          channels: [{ code: 'formulas', extensions: { package_protection: config } }],
        });
        assert.equal(await feeOf(store.guest.in('formulas'), { CORK: 3, GUIDE: 1 }), fee, type);
      }
    });

    it('is neither added nor dropped by an edit', async () => {
      for (const [input, fee] of [
        [DECLINED, '0.00'],
        [{}, '4.99'],
      ]) {
        const edited = await change(store.owner, 'modifyOrder', await ann.buy({ CORK: 1 }, input), {
          lines: { CORK: 2 },
        });
        assert.equal(edited.feeTotal.amount, fee);
      }
    });
  });

  describe('a claim', () => {
    it('is replaced for exactly what was paid, once, however often it is approved', async () => {
      const order = await shippedOrder(store, ann, { CORK: 3 }, { coupons: ['THREE'], ...PAY_AT_ONCE });
      const { claimForm } = await ann.order(order.id, 'claimForm { header reasons { slug message } }');
      assert.deepEqual(
        claimForm.reasons.map(({ slug }) => slug),
        ['damaged', 'missing-all', 'missing-partial'],
      );
      assert.equal(claimForm.reasons[0].message, 'So sorry.');
      const available = await ann.available('CORK');

      const submitted = await succeed(ann, 'submitClaim', about(order, { CORK: 2 }));
      assert.deepEqual([submitted.status, submitted.credit], ['submitted', null]);
      const [claim, ...repeats] = await Promise.all([
        approve(submitted),
        approve(submitted),
        approve(submitted),
      ]);
      assert.deepEqual([...repeats, await approve(submitted)], [claim, claim, claim]);

      const { grandTotal, creditTotal, amountDue, feeTotal, state, transactions, ...replacement } =
        claim.replacementOrder;
      assert.deepEqual(
        [
          claim.status,
          ...[claim.credit, grandTotal, creditTotal, amountDue, feeTotal].map(({ amount }) => amount),
        ],
        ['complete', '19.47', '19.47', '19.47', '0.00', '0.00'],
      );
      assert.deepEqual(
        [state, transactions, replacement.replacesOrderId, replacement.claimForm],
        ['AwaitingFulfillment', [], order.id, null],
      );
      assert.equal(await ann.available('CORK'), available - 2);
      const { entries, balance } = await ann.ask(
        '{ storeCredit { balance { amount } entries { reason amount { amount } } } }',
      );
      assert.deepEqual(
        entries.map(({ reason, amount }) => `${reason} ${amount.amount}`),
        ['payment -19.47', 'claim 19.47'],
      );
      assert.equal(balance.amount, '0.00');
      assert.equal((await change(store.owner, 'fulfillOrder', claim.replacementOrder)).state, 'Fulfilled');

      const original = await ann.order(order.id, FULL_ORDER);
      assert.deepEqual([original.paymentStatus, original.refundedTotal.amount], ['captured', '0.00']);
      await change(store.owner, 'refundOrder', order);
      assert.deepEqual(await bookedFor(store, order), ['charge 34.19', 'refund 14.72']);
      const [{ kept }] = await store.sql(
        `select (select tax_total from sales_order where id = $1) - sum(amount) as kept from tax_refund where order_id = $1`,
        [order.id],
      );
      assert.equal(Number(kept), 0);
    });

    it('takes no unit that another claim, a return or a refund has', async () => {
      const order = await shippedOrder(store, ann, { CORK: 3 }, PAY_AT_ONCE);
      await change(store.owner, 'refundOrder', order, { lines: { CORK: 1 } });
      const raced = await Promise.all(
        ['submitClaim', 'requestReturn', 'submitClaim', 'submitClaim'].map((name) =>
          attempt(ann, name, about(order, { CORK: 2 })),
        ),
      );
      assert.deepEqual(raced.flatMap(faults), Array(3).fill('INVALID_INPUT lines.0.quantity'));
      const refused = async (args) => faults(await tryChange(store.owner, 'refundOrder', order, args));
      assert.deepEqual(await refused({ lines: { CORK: 1 } }), ['INVALID_INPUT lines.0.quantity']);
      assert.deepEqual(await refused({ amount: '5.00' }), ['INVALID_INPUT amount']);
      assert.deepEqual(await refused(), ['INVALID_STATE']);
    });

    it('leaves a hold that cannot be captured for less than its credit', async () => {
      const order = await shippedOrder(store, ann, { CORK: 2 });
      const { credit } = await approve(await succeed(ann, 'submitClaim', about(order, { CORK: 1 })));
      const tooLittle = await tryChange(store.owner, 'captureOrder', order, { amount: '10.00' });
      assert.deepEqual([credit.amount, faults(tooLittle)], ['10.82', ['INVALID_INPUT amount']]);
      await change(store.owner, 'captureOrder', order, { amount: credit.amount });
    });

    it('is refused where the money has been refunded by amount', async () => {
      const order = await shippedOrder(store, ann, { CORK: 1 }, PAY_AT_ONCE);
      await change(store.owner, 'refundOrder', order, { amount: '10.00' });
      assert.deepEqual(faults(await attempt(ann, 'submitClaim', about(order, { CORK: 1 }))), [
        'INVALID_STATE lines',
      ]);
    });

    it('frees its units when it is rejected, and cannot be approved after that', async () => {
      const order = await shippedOrder(store, ann, { CORK: 1 });
      const { id: claimId } = await succeed(ann, 'submitClaim', about(order, { CORK: 1 }));
      const rejected = await succeed(store.owner, 'rejectClaim', { claimId, note: 'It was packed whole.' });
      assert.deepEqual([rejected.status, rejected.note], ['rejected', 'It was packed whole.']);
      assert.deepEqual(faults(await attempt(store.owner, 'approveClaim', { claimId })), ['INVALID_STATE']);

      const second = await approve(await succeed(ann, 'submitClaim', about(order, { CORK: 1 })));
      assert.deepEqual(faults(await attempt(store.owner, 'rejectClaim', { claimId: second.id })), [
        'INVALID_STATE',
      ]);
      assert.deepEqual(faults(await tryChange(store.owner, 'refundOrder', order)), ['INVALID_STATE']);
      assert.equal((await change(store.owner, 'captureOrder', order)).paymentStatus, 'captured');
    });

    it("needs a shipped, protected order of the caller's, and a known reason", async () => {
      const [unshipped, unprotected, good] = await Promise.all([
        ann.buy({ CORK: 1 }),
        shippedOrder(store, ann, { CORK: 1 }, DECLINED),
        shippedOrder(store, ann, { CORK: 1 }),
      ]);
      const refused = async (client, order, more) =>
        faults(await attempt(client, 'submitClaim', about(order, { CORK: 1 }, more)));
      assert.deepEqual(await refused(ann, unshipped), ['INVALID_STATE']);
      assert.deepEqual(await refused(ann, unprotected), ['INVALID_STATE']);
      assert.deepEqual(await refused(ann, good, { reason: 'whim' }), ['INVALID_INPUT reason']);
      for (const other of [ben, store.guest])
        assert.deepEqual(await refused(other, good), ['NOT_FOUND orderId']);

      const args = about(good, { CORK: 1 });
      const [claim, repeat] = await Promise.all([
        succeed(ann, 'submitClaim', args),
        succeed(ann, 'submitClaim', args),
      ]);
      assert.equal(repeat.id, claim.id);
      assert.deepEqual(faults(await attempt(ann, 'submitClaim', { ...args, reason: 'missing-all' })), [
        'IDEMPOTENCY_CONFLICT idempotencyKey',
      ]);
      assert.equal(await ben.ask(`{ claim(id: "${claim.id}") { id } }`), null);
      assert.deepEqual(await ben.ask('{ claims { total } }'), { total: 0 });
      assert.equal(
        (await ann.ask('{ claims(status: "submitted") { claims { id } } }')).claims[0].id,
        claim.id,
      );
      assert.equal(
        await ann.errorCode(...requestMutation('approveClaim', { claimId: claim.id })),
        'FORBIDDEN',
      );
    });

    it('leaves the buyer the credit, and tells staff, where the goods are gone or barred', async () => {
      const order = await shippedOrder(store, ben, { LAST: 1, BARRED: 1 });
      await store.owner.apply({
        complianceRules: [
          {
            code: 'barred',
            conditions: [{ type: 'product_category', category: 'barred' }],
            enforce: ['prevent_checkout'],
            messages: { checkout: 'Withdrawn.' },
          },
        ],
      });
      for (const [sku, cause] of [
        ['LAST', /only 0 available/],
        ['BARRED', /Withdrawn/],
      ]) {
        const claim = await approve(await succeed(ben, 'submitClaim', about(order, { [sku]: 1 })));
        assert.deepEqual([claim.status, claim.replacementOrder], ['complete', null]);
        assert.match(claim.replacementProblem, cause);
        assert.match(
          (await openAttention(store.owner)).find(({ workflowId }) => workflowId === claim.workflowId)
            .message,
          cause,
        );
      }
      assert.equal(await creditOf(ben), '32.48');
    });

    it('is open to a guest who holds the checkout, also once protection is off and the workflow terminated', async () => {
      const guest = store.guest.in('opt-in');
      const { id: checkoutId, order } = await guest.checkout({
        lines: linesOf({ CORK: 1 }),
        email: 'cleo@example.com',
        ...ACCEPTED,
      });
      await change(store.owner, 'fulfillOrder', order);
      await store.owner.apply({ channels: [{ code: 'opt-in', extensions: { package_protection: false } }] });
      const claim = await succeed(guest, 'submitClaim', about(order, { CORK: 1 }, { checkoutId }));
      await store.temporal.workflow.getHandle(claim.workflowId).terminate();

      await change(store.owner, 'cancelOrder', (await approve(claim)).replacementOrder);
      assert.equal(
        (await guest.ask(`{ claim(id: "${claim.id}", checkoutId: "${checkoutId}") { status } }`)).status,
        'complete',
      );
      const { balance } = await store.owner.ask(
        '{ storeCredit(customerEmail: "cleo@example.com") { balance { amount } } }',
      );
      assert.equal(balance.amount, '10.81');
    });

    it('has photos that only those who may see the order can add or open', async () => {
      const [order, other] = await Promise.all([
        shippedOrder(store, ann, { CORK: 1 }),
        shippedOrder(store, ann, { CORK: 1 }),
      ]);
      const request = (client, path, body) =>
        fetch(client.url + path, {
          method: body ? 'POST' : 'GET',
          body,
          headers: client.token ? { authorization: `Bearer ${client.token}` } : {},
        });
      const upload = (client, body) => request(client, `/uploads/claim-photos/${order.id}`, body);
      assert.equal((await upload(ben, PNG)).status, 404);
      assert.equal((await upload(ann, '<svg onload="alert(1)"/>')).status, 415);
      assert.equal((await upload(ann, Buffer.concat([PNG, Buffer.alloc(10 * 2 ** 20)]))).status, 413);
      const { key } = await (await upload(ann, PNG)).json();

      assert.deepEqual(
        faults(await attempt(ann, 'submitClaim', about(other, { CORK: 1 }, { photos: [key] }))),
        ['NOT_FOUND photos.0'],
      );
      const { photoUrls } = await succeed(ann, 'submitClaim', about(order, { CORK: 1 }, { photos: [key] }));
      const answers = await Promise.all(
        [ann, store.owner, ben, store.guest].map((client) => request(client, photoUrls[0])),
      );
      assert.deepEqual(
        answers.map(({ status }) => status),
        [200, 200, 404, 404],
      );
      assert.deepEqual(
        [answers[0].headers.get('content-type'), Buffer.from(await answers[0].arrayBuffer())],
        ['image/png', PNG],
      );
    });
  });

  describe('the list', () => {
    it('finds returns, as it does claims, by number, buyer and date, among those that the caller may see', async () => {
      const order = await shippedOrder(store, store.guest, { CORK: 2 }, { email: 'sought@example.com' });
      const ids = [];
      for (const reason of ['Chipped', 'Wrong size'])
        ids.push((await succeed(store.owner, 'requestReturn', about(order, { CORK: 1 }, { reason }))).id);
      const found = async (args, client = store.owner) =>
        (await client.ask(`{ returnRequests(${args}) { returnRequests { id } } }`)).returnRequests.map(
          ({ id }) => id,
        );

      assert.deepEqual(await found('search: "SOUGHT", sortBy: "reason", from: "2000-01-01"'), ids);
      assert.deepEqual(await found(`search: "${order.number}"`), ids.toReversed());
      assert.deepEqual([await found('to: "2000-01-01"'), await found('search: "sought"', ann)], [[], []]);
    });
  });
});
