import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { bookedFor, change, FULL_ORDER, orderWhen } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import {
  about,
  AT_ONCE,
  attempt,
  creditOf,
  PASSWORD,
  PAY_AT_ONCE,
  shippedOrder,
  succeed,
} from './helpers.js';

const generous = {
  manifest: { name: 'generous', version: '1.0.0', description: 'Takes everything back.', category: 'other' },
  strategies: { returnProcess: [{ name: 'generous', review: () => ({ decision: 'approve' }) }] },
};

describe('a return', () => {
  const store = useStore({
    skipsTime: true,
    extensions: [generous],
    file: {
      channels: [
        { code: 'default', returnWindowDays: 14 },
        { code: 'final', returnWindowDays: 0 },
        { code: 'generous', extensions: { generous: true, package_protection: {} } },
      ],
      paymentMethods: [TEST_CARD, AT_ONCE],
      taxRates: [{ name: 'Sales tax', country: 'US', percent: '8.25' }],
      promotions: [{ code: 'three', coupon: 'THREE', amountOff: '3.00' }],
      customers: [{ email: 'ann@example.com', password: PASSWORD }],
      products: [product('CORK', '9.99')],
    },
  });
  let ann;
  before(async () => (ann = await store.guest.signIn('ann@example.com', PASSWORD)));

  async function approvedReturn(order, lines, more) {
    const { id: returnId } = await succeed(ann, 'requestReturn', about(order, lines, more));
    await succeed(store.owner, 'approveReturn', { returnId });
    return returnId;
  }
  const returnable = async (order) =>
    (await ann.order(order.id, 'lines { returnableQuantity }')).lines[0].returnableQuantity;

  it('is requested, approved, received, restocked and refunded to the card, once', async () => {
    const order = await shippedOrder(store, ann, { CORK: 3 }, { coupons: ['THREE'], ...PAY_AT_ONCE });
    const available = await ann.available('CORK');
    const { id: returnId, status } = await succeed(ann, 'requestReturn', about(order, { CORK: 2 }));
    assert.deepEqual([status, await returnable(order)], ['requested', 1]);
    assert.deepEqual(faults(await attempt(store.owner, 'receiveReturn', { returnId })), ['INVALID_STATE']);

    const approved = await succeed(store.owner, 'approveReturn', { returnId, note: 'Send it to dock 4.' });
    assert.deepEqual([approved.status, approved.note], ['approved', 'Send it to dock 4.']);
    for (const _time of [1, 2]) {
      const received = await succeed(store.owner, 'receiveReturn', { returnId });
      assert.deepEqual([received.status, received.refund.amount], ['complete', '19.47']);
    }
    await orderWhen(ann, order, 'the money is back', (now) => now.paymentStatus === 'partially_refunded');
    assert.equal(await ann.available('CORK'), available + 2);

    await succeed(store.owner, 'receiveReturn', { returnId: await approvedReturn(order, { CORK: 1 }) });
    const closed = await orderWhen(ann, order, 'all is back', (now) => now.paymentStatus === 'refunded');
    assert.equal(closed.state, 'Refunded');
    assert.deepEqual(await bookedFor(store, order), ['charge 29.20', 'refund 19.47', 'refund 9.73']);
  });

  it('refunds only what arrived, to store credit, and leaves what has not shipped to ship', async () => {
    const order = await change(store.owner, 'fulfillOrder', await ann.buy({ CORK: 3 }, PAY_AT_ONCE), {
      lines: { CORK: 2 },
    });
    const available = await ann.available('CORK');
    assert.deepEqual(faults(await attempt(ann, 'requestReturn', about(order, { CORK: 3 }))), [
      'INVALID_INPUT lines.0.quantity',
    ]);
    const returnId = await approvedReturn(order, { CORK: 2 }, { toStoreCredit: true });
    assert.deepEqual(faults(await attempt(store.owner, 'receiveReturn', { returnId, lines: { CORK: 3 } })), [
      'INVALID_INPUT lines.0.quantity',
    ]);
    await succeed(store.owner, 'receiveReturn', { returnId, lines: { CORK: 1 }, restock: false });

    assert.deepEqual(
      [await creditOf(ann), await ann.available('CORK'), await returnable(order)],
      ['10.81', available, 1],
    );
    assert.equal((await ann.order(order.id, FULL_ORDER)).state, 'PartiallyFulfilled');
    assert.deepEqual(await bookedFor(store, order), ['charge 32.44']);
  });

  it('waits for the capture where the payment is only authorized', async () => {
    const order = await shippedOrder(store, ann, { CORK: 2 });
    const returnId = await approvedReturn(order, { CORK: 1 });
    const early = await attempt(store.owner, 'receiveReturn', { returnId });
    assert.deepEqual([faults(early), early.returnRequest.status], [['INVALID_STATE'], 'approved']);
    await change(store.owner, 'captureOrder', order);
    assert.equal((await succeed(store.owner, 'receiveReturn', { returnId })).refund.amount, '10.82');
  });

  it('frees its units when staff reject it or the buyer withdraws it', async () => {
    const order = await shippedOrder(store, ann, { CORK: 1 }, PAY_AT_ONCE);
    for (const [client, name, status] of [
      [store.owner, 'rejectReturn', 'rejected'],
      [ann, 'cancelReturn', 'cancelled'],
    ]) {
      const returnId = await approvedReturn(order, { CORK: 1 });
      assert.deepEqual(faults(await attempt(store.guest, 'cancelReturn', { returnId })), [
        'NOT_FOUND returnId',
      ]);
      assert.deepEqual(
        [(await succeed(client, name, { returnId })).status, await returnable(order)],
        [status, 1],
      );
      assert.deepEqual(faults(await attempt(store.owner, 'approveReturn', { returnId })), ['INVALID_STATE']);
    }
  });

  it("follows the channel's rule, or an extension's", async () => {
    const final = await shippedOrder(store, ann.in('final'), { CORK: 1 }, PAY_AT_ONCE);
    assert.deepEqual(faults(await attempt(ann, 'requestReturn', about(final, { CORK: 1 }))), [
      'NOT_ALLOWED lines',
    ]);
    const order = await shippedOrder(store, ann.in('generous'), { CORK: 1 }, PAY_AT_ONCE);
    assert.equal((await succeed(ann, 'requestReturn', about(order, { CORK: 1 }))).status, 'approved');
  });

  it('is refused after the window and expires unsent, while a claim and its photo wait on', async () => {
    const order = await shippedOrder(store, ann, { CORK: 3 }, PAY_AT_ONCE);
    const covered = await shippedOrder(store, ann.in('generous'), { CORK: 1 }, PAY_AT_ONCE);
    const upload = async () => {
      const headers = { authorization: `Bearer ${ann.token}` };
      const body = Buffer.from('ffd8ffe0', 'hex');
      return (
        await (
          await fetch(`${ann.url}/uploads/claim-photos/${covered.id}`, { method: 'POST', headers, body })
        ).json()
      ).key;
    };
    await upload();
    const claim = await succeed(
      ann,
      'submitClaim',
      about(covered, { CORK: 1 }, { photos: [await upload()] }),
    );
    const read = (id) => ann.ask(`{ returnRequest(id: "${id}") { status } }`);

    await store.skip('13 days');
    const returnId = await approvedReturn(order, { CORK: 1 });
    await store.skip('2 days');
    const late = await attempt(ann, 'requestReturn', about(order, { CORK: 1 }));
    assert.deepEqual(faults(late), ['NOT_ALLOWED lines']);
    assert.match(late.problems[0].message, /within 14 days/);
    assert.equal((await succeed(store.owner, 'requestReturn', about(order, { CORK: 1 }))).status, 'approved');

    await store.skip('27 days');
    assert.equal((await read(returnId)).status, 'approved');
    await store.skip('2 days');
    await until('the return expires', async () => (await read(returnId)).status === 'expired');
    assert.equal(await returnable(order), 2);

    assert.equal(readdirSync(path.join(store.env.PAWL_FILES_DIR, 'claims')).length, 1);
    assert.equal((await succeed(store.owner, 'approveClaim', { claimId: claim.id })).status, 'complete');
  });
});
