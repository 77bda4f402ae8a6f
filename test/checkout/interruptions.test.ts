import assert from 'node:assert/strict';
import { checkoutWorkflowId } from '../../shared/checkout/messages.js';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { assertRefused, booked, linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

describe('a checkout that is held up', () => {
  const store = useStore({
    env: { PAWL_CHECKOUT_WAIT_MS: '100' },
    file: {
      products: [product('CORK', '10.00'), product('CASK', '90.00')],
      paymentMethods: [
        TEST_CARD,
        { code: 'slow', gateway: 'test', config: { latency_ms: 4000 } },
        { code: 'slow-charge', gateway: 'test', config: { latency_ms: 4000, capture_mode: 'capture' } },
      ],
    },
  });
  const cancel = ({ id }) => store.temporal.workflow.getHandle(checkoutWorkflowId(id)).cancel();

  async function assertUndone(checkout) {
    const ended = await store.guest.follow(checkout);
    assert.deepEqual([ended.status, faults(ended), ended.order], ['FAILED', ['INTERRUPTED'], null]);
    assert.equal(await store.guest.available('CASK'), 100);
  }

  it('is RUNNING while no worker runs, and is then placed unless it was cancelled', async () => {
    await store.stopWorkers();
    const input = { idempotencyKey: 'waiting', lines: linesOf({ CORK: 1 }) };
    const waiting = await store.guest.startCheckout(input);
    assert.deepEqual([waiting.status, waiting.order], ['RUNNING', null]);
    assert.deepEqual(await store.guest.readCheckout(waiting.id), waiting);
    assert.deepEqual(await store.guest.startCheckout(input), waiting);
    await assertRefused(store, { ...input, email: 'other@example.com' }, [
      'IDEMPOTENCY_CONFLICT idempotencyKey',
    ]);
    const cancelled = await store.guest.startCheckout({ lines: linesOf({ CASK: 1 }) });
    await cancel(cancelled);

    await store.addWorker();
    assert.equal((await store.guest.follow(waiting)).status, 'PLACED');
    await assertUndone(cancelled);
    assert.deepEqual(await store.gatewayRequests(), ['authorization 10.00']);
  });

  for (const [method, taken, returned] of [
    ['slow', 'authorization', 'void'],
    ['slow-charge', 'charge', 'refund'],
  ]) {
    it(`ends in a ${returned} where it is cancelled during a slow ${taken}`, async () => {
      const requests = await booked(store, async () => {
        const checkout = await store.guest.startCheckout({
          lines: linesOf({ CASK: 1 }),
          payment: { method, token: 'ok' },
        });
        await until('the gateway has the money', async () =>
          (await store.gatewayRequests()).includes(`${taken} 90.00`),
        );
        await cancel(checkout);
        // The reversal need not be slow too.
        await store.owner.apply({ paymentMethods: [{ code: method, config: { latency_ms: 0 } }] });
        await assertUndone(checkout);
      });
      assert.deepEqual(requests, [`${taken} 90.00`, `${returned} 90.00`]);
    });
  }

  it('is FAILED once its workflow is terminated, with or without a row', async () => {
    const payment = { method: 'test', token: 'challenge' };
    const inputs = ['begun', 'unbegun'].map((idempotencyKey) => ({
      idempotencyKey,
      lines: linesOf({ CORK: 1 }),
      payment,
    }));
    const begun = await store.guest.follow(await store.guest.startCheckout(inputs[0]));
    assert.equal(begun.status, 'ACTION_REQUIRED');
    await store.stopWorkers();
    for (const input of inputs) {
      const { id } = await store.guest.startCheckout(input);
      await store.temporal.workflow.getHandle(checkoutWorkflowId(id)).terminate();
      for (const seen of [await store.guest.readCheckout(id), await store.guest.startCheckout(input)])
        assert.deepEqual([seen.status, faults(seen)], ['FAILED', ['INTERRUPTED']]);
    }

    async function statusIfRunningFor(age) {
      await store.sql('update checkout set action = null, created_at = now() - $2::interval where id = $1', [
        begun.id,
        age,
      ]);
      return (await store.guest.readCheckout(begun.id)).status;
    }
    assert.deepEqual(
      [await statusIfRunningFor('0 s'), await statusIfRunningFor('11 s')],
      ['RUNNING', 'FAILED'],
    );
  });
});
