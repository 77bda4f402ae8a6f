import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { change, openAttention, orderWhen, tryChange } from '../support/orders.js';
import { until } from '../support/until.js';
import { fraudOf, useAuthorizeNetStore } from './helpers.js';

describe("a payment that the gateway's filters hold", () => {
  const store = useAuthorizeNetStore({
    products: [product('STILL', '25.00'), product('FLASK', '10.00', { stock: 10 })],
  });
  const release = (order) => tryChange(store.owner, 'adminReleaseFraudHold', order);

  async function held({ config, outcome = 'hold', lines = { STILL: 1 } } = {}) {
    const gateway = await store.addGateway(config);
    const order = await store.guest.buy(lines, gateway.card({ outcome }));
    assert.deepEqual([order.state, order.paymentStatus], ['HeldForReview', 'held_for_review']);
    return { gateway, order };
  }

  it('names the filters, and becomes an authorization on release', async () => {
    const { gateway, order } = await held();
    assert.deepEqual((await fraudOf(store.owner, order)).filters, [
      'Amount Filter',
      'Hourly Velocity Filter',
    ]);
    assert.deepEqual(faults(await tryChange(store.owner, 'captureOrder', order)), ['INVALID_STATE']);

    const { order: released } = await release(order);
    assert.deepEqual([released.state, released.paymentStatus], ['AwaitingFulfillment', 'authorized']);
    assert.equal((await fraudOf(store.owner, order)).status, 'released');
    assert.deepEqual(gateway.ledger(), ['authorizedPendingCapture 25.00']);
    assert.deepEqual(faults(await release(order)), ['INVALID_STATE']);
  });

  it('is captured on release where it was a charge', async () => {
    const { gateway, order } = await held({ config: { capture_mode: 'capture' } });
    const { order: released } = await release(order);
    assert.deepEqual([released.state, released.capturedTotal.amount], ['AwaitingFulfillment', '25.00']);
    assert.deepEqual(gateway.ledger(), ['capturedPendingSettlement 25.00']);
  });

  it('is put before staff after two days without a review, until they decide', async () => {
    const { gateway, order } = await held({ config: { capture_mode: 'capture' } });
    const timer = await until('the order has set its timer', async () => {
      const { events } = await store.temporal.workflow.getHandle(order.workflowId).fetchHistory();
      return events.at(-1).timerStartedEventAttributes;
    });
    assert.equal(Math.round(Number(timer.startToFireTimeout.seconds) / 3600), 48);
    assert.deepEqual(await openAttention(store.owner), []);

    await store.sql(
      `update payment_transaction set created_at = now() - interval '49 hours' where owner_id = $1`,
      [order.id],
    );
    // It wakes the order, as the timer would.
    await gateway.notify('fraud.held');
    const item = await until('it is listed', async () => (await openAttention(store.owner))[0]);
    assert.deepEqual([item.kind, item.order.id], ['review_overdue', order.id]);
    await release(order);
    assert.deepEqual(await openAttention(store.owner), []);
  });

  it('cancels the order where the bank declines on release', async () => {
    const { gateway, order } = await held({ outcome: 'hold-unauthorized', lines: { FLASK: 4 } });
    gateway.setCardOutcome(gateway.transactions[0].transId, 'decline');
    const result = await release(order);
    assert.deepEqual(
      [faults(result), result.order.state, result.order.paymentStatus],
      [['PAYMENT_DECLINED'], 'Cancelled', 'failed'],
    );
    assert.deepEqual([gateway.ledger(), await store.guest.available('FLASK')], [['declined 40.00'], 10]);
  });

  it('is voided when staff cancel the order', async () => {
    const { gateway, order } = await held();
    assert.equal((await change(store.owner, 'cancelOrder', order)).paymentStatus, 'voided');
    assert.deepEqual(gateway.ledger(), ['voided 25.00']);
  });

  it('frees the stock once when a rejection at the gateway is reported twice', async () => {
    assert.equal(await store.guest.available('FLASK'), 10);
    const { gateway, order } = await held({ lines: { FLASK: 4 } });
    assert.equal(await store.guest.available('FLASK'), 6);

    gateway.decideHold(gateway.transactions[0].transId, 'decline');
    for (let delivery = 0; delivery < 2; delivery++) {
      assert.equal((await gateway.notify('fraud.declined')).status, 200);
      await store.temporal.workflow.getHandle(order.workflowId).result();
      assert.equal(await store.guest.available('FLASK'), 10);
    }
    const { state, timeline } = await store.owner.order(order.id, 'state timeline { type }');
    assert.deepEqual([state, timeline.map(({ type }) => type)], ['Cancelled', ['placed', 'state_changed']]);
    assert.equal((await fraudOf(store.owner, order)).status, 'rejected');
  });

  it('follows an approval at the gateway, but only on a signed webhook', async () => {
    const { gateway, order } = await held();
    const { transId } = gateway.transactions[0];
    gateway.decideHold(transId, 'approve');
    const body = JSON.stringify({ payload: { entityName: 'transaction', id: transId } });
    for (const headers of [{}, { 'x-anet-signature': `sha512=${'0'.repeat(128)}` }])
      assert.equal((await fetch(gateway.webhookUrl, { method: 'POST', headers, body })).status, 401);
    assert.equal((await store.owner.order(order.id)).state, 'HeldForReview');

    await gateway.notify('fraud.approved');
    await orderWhen(store.owner, order, 'it is released', (now) => now.state === 'AwaitingFulfillment');
  });

  it("is not mistaken for another gateway's payment with the same id", async () => {
    const other = await store.guest.buy({ STILL: 1 });
    const { gateway, order } = await held();
    const { transId } = gateway.transactions[0];
    await store.sql('update payment_transaction set gateway_id = $1 where owner_id = $2', [
      transId,
      other.id,
    ]);
    // Written last, so that the database finds the other row first.
    await store.sql('update payment_transaction set gateway_id = null where owner_id = $1', [order.id]);
    await store.sql('update payment_transaction set gateway_id = $1 where owner_id = $2', [
      transId,
      order.id,
    ]);

    const reconciled = await store.owner.ask('mutation { reconcilePayments { differences } }');
    assert.equal(reconciled.differences, 0);
    gateway.decideHold(transId, 'approve');
    await gateway.notify('fraud.approved');
    await orderWhen(store.owner, order, 'it is released', (now) => now.state === 'AwaitingFulfillment');
  });
});
