import assert from 'node:assert/strict';
import { faults } from '../support/client.js';
import { product, TEST_CARD } from '../support/fixtures.js';
import { movements } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { until } from '../support/until.js';
import { startWorkerProcess } from '../support/worker-process.js';
import { useAuthorizeNetStore } from './helpers.js';

describe('a worker that is killed after the gateway has approved', () => {
  const skus = ['SOUND', 'REFUSED', 'STOPPED'];
  const store = useAuthorizeNetStore(
    {
      products: [...skus, 'TESTED'].map((sku) => product(sku, '47.25', { stock: 5 })),
      paymentMethods: [{ ...TEST_CARD, config: { latency_ms: 60_000 } }],
    },
    { env: { PAWL_CHECKOUT_WAIT_MS: '0' } },
  );
  const stories = {};
  let worker, onTestGateway;

  before(async () => {
    for (const sku of skus) {
      const gateway = await store.addGateway(sku === 'REFUSED' ? { capture_mode: 'capture' } : {});
      gateway.duplicateCheck = false;
      gateway.fault({ request: 'createTransactionRequest', mode: 'delay', ms: 120_000 });
      stories[sku] = { gateway };
    }
    await store.stopWorkers();
    worker = await startWorkerProcess(store.env);
    for (const [sku, story] of Object.entries(stories)) {
      const card = story.gateway.card({ cvv: sku === 'REFUSED' ? 'mismatch' : 'match' });
      story.checkout = await store.guest.startCheckout({ lines: linesOf({ [sku]: 1 }), ...card });
    }
    onTestGateway = await store.guest.startCheckout({ lines: linesOf({ TESTED: 1 }) });
    await until('the test gateway has the money', async () => (await store.gatewayRequests()).length > 0);
    await until('each is approved', () => skus.every((sku) => stories[sku].gateway.transactions.length > 0));
    await worker.kill();

    assert.deepEqual(await store.sql('select id from sales_order'), []);
    assert.deepEqual(await store.sql('select distinct status from payment_transaction'), [
      { status: 'pending' },
    ]);
    assert.equal((await store.guest.readCheckout(onTestGateway.id)).status, 'RUNNING');
    assert.deepEqual(await Promise.all(skus.map((sku) => store.guest.available(sku))), [4, 4, 4]);
    await store.temporal.workflow.getHandle(`checkout-${stories.STOPPED.checkout.id}`).cancel();
    await store.addWorker();
  });
  after(() => worker?.kill());

  async function outcomeOf(sku) {
    const { gateway, checkout } = stories[sku];
    const ended = await store.guest.follow(checkout);
    return { ...ended, gateway, available: await store.guest.available(sku) };
  }

  it('leaves one order with that payment, with no word from the buyer', async () => {
    const { order, gateway, available } = await outcomeOf('SOUND');
    assert.deepEqual([movements(order), available], [['authorization authorized 47.25'], 4]);
    assert.deepEqual(gateway.ledger(), ['authorizedPendingCapture 47.25']);
    assert.equal(gateway.sent('authOnlyTransaction'), 1);
  });

  it('does so with the test gateway too', async () => {
    const { order } = await store.guest.follow(onTestGateway);
    assert.deepEqual(movements(order), ['authorization authorized 47.25']);
    assert.deepEqual(
      [await store.gatewayRequests(), await store.guest.available('TESTED')],
      [['authorization 47.25'], 4],
    );
  });

  it('voids the payment and frees the stock where the order cannot be made', async () => {
    const outcome = await outcomeOf('REFUSED');
    assert.deepEqual(faults(outcome), ['PAYMENT_DECLINED payment']);
    assert.deepEqual([outcome.gateway.ledger(), outcome.available], [['voided 47.25'], 5]);
  });

  it('voids and frees too where the checkout was cancelled meanwhile', async () => {
    const outcome = await outcomeOf('STOPPED');
    assert.deepEqual(faults(outcome), ['INTERRUPTED']);
    assert.deepEqual([outcome.gateway.ledger(), outcome.available], [['voided 47.25'], 5]);
  });

  it('places no other order', async () => {
    assert.equal((await store.owner.ask('{ orders { total } }')).total, 2);
  });
});
