import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product } from '../support/fixtures.js';
import { bookedFor, change, movements, orderWhen, tryChange } from '../support/orders.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { attentionFor, declineFromNowOn } from './helpers.js';

describe('an authorization near its expiry', () => {
  const store = useStore({ file: { products: [product('VAT', '30.00')] } });
  const holdsLast = (seconds) =>
    store.owner.apply({ paymentMethods: [{ code: 'test', config: { authorization_seconds: seconds } }] });

  /** An order whose hold lapses in seconds. With no worker running meanwhile, `prepare` comes before the renewal. */
  async function shortLivedOrder(prepare) {
    await holdsLast(4);
    const order = await store.guest.buy({ VAT: 1 });
    await store.stopWorkers();
    await store.sql(
      `update payment_method set config = '{}'; update settings_version set version = version + 1`,
    );
    // The workflow's timer stays, and the rows say that the renewal is due, however slowly this machine runs.
    await store.sql(
      `update payment_transaction set created_at = now() - interval '1 hour', expires_at = now() + interval '50 seconds' where owner_id = $1`,
      [order.id],
    );
    await store.sql(
      `update test_gateway_payment set expires_at = now() + interval '50 seconds' where expires_at < now() + interval '1 minute'`,
    );
    await prepare?.(order);
    await store.addWorker();
    return order;
  }

  it('is renewed on the kept card, and the old one let go', async () => {
    const order = await shortLivedOrder();
    const renewed = await orderWhen(store.owner, order, 'the old hold is gone', (now) =>
      movements(now).includes('void voided 30.00'),
    );
    assert.deepEqual(movements(renewed), [
      'authorization authorized 30.00',
      'authorization authorized 30.00',
      'void voided 30.00',
    ]);
    assert.equal((await change(store.owner, 'captureOrder', order)).paymentStatus, 'captured');
    assert.deepEqual(await attentionFor(store, order), []);
  });

  it('is put before staff where the card declines, until the order is dealt with', async () => {
    const order = await shortLivedOrder((placed) => declineFromNowOn(store, placed));
    const item = await until('it is listed', async () => (await attentionFor(store, order))[0]);
    assert.deepEqual([item.kind, item.workflowId], ['authorization_expiring', order.workflowId]);

    await store.sql(
      `update test_gateway_payment set expires_at = now() where expires_at < now() + interval '1 minute'`,
    );
    const late = await tryChange(store.owner, 'captureOrder', order);
    assert.deepEqual(
      [faults(late), late.order.paymentStatus, late.order.actions],
      [['PAYMENT_UNAVAILABLE'], 'voided', ['cancel']],
    );
    assert.ok((await attentionFor(store, order)).some(({ kind }) => kind === 'order_unfunded'));

    await change(store.owner, 'cancelOrder', order);
    assert.deepEqual(await attentionFor(store, order), []);
    assert.deepEqual(await bookedFor(store, order), ['authorization 30.00', 'authorization 30.00']);
  });
});
