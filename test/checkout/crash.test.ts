import assert from 'node:assert/strict';
import { product, TEST_CARD } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { startWorkerProcess } from '../support/worker-process.js';

describe('a worker that is killed in mid-checkout', () => {
  const store = useStore({
    env: { PAWL_CHECKOUT_WAIT_MS: '0' },
    file: {
      products: [product('CASK', '47.25')],
      paymentMethods: [{ ...TEST_CARD, config: { latency_ms: 60_000 } }],
    },
  });
  let worker;
  after(() => worker?.kill());

  it('leaves one order and one authorization, once another worker runs', async () => {
    await store.stopWorkers();
    worker = await startWorkerProcess(store.env);
    const checkout = await store.guest.startCheckout({ lines: linesOf({ CASK: 1 }) });
    await until('the gateway has the money', async () => (await store.gatewayRequests()).length > 0);
    await worker.kill();
    assert.deepEqual(await store.sql('select status from payment_transaction'), [{ status: 'pending' }]);
    assert.equal((await store.guest.readCheckout(checkout.id)).status, 'RUNNING');

    worker = await startWorkerProcess(store.env);
    const { status, order } = await store.guest.follow(checkout);
    assert.equal(status, 'PLACED');
    assert.deepEqual(order.transactions, [
      { type: 'authorization', status: 'authorized', amount: { amount: '47.25' } },
    ]);
    assert.deepEqual(await store.gatewayRequests(), ['authorization 47.25']);
    assert.equal((await store.owner.ask('{ orders { total } }')).total, 1);
    assert.equal(await store.guest.available('CASK'), 99);
  });
});
