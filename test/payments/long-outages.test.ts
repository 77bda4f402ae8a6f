import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { VendorError } from 'pawl/extension';
import { queuePayment } from '../../activities/payments/queue.js';
import { testGateway } from '../../extensions/test_gateway/gateway.js';
import { openAttention } from '../support/orders.js';
import { withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

describe('a gateway that keeps failing, with an error that it calls final', () => {
  let failing;
  const unlessFailing =
    (answer) =>
    (...args) =>
      failing ? Promise.reject(new VendorError('Wrong key', { retryable: false })) : answer(...args);
  const gateway = {
    ...testGateway,
    name: 'flaky',
    authorize: (...args) => testGateway.authorize(...args).then(unlessFailing((result) => result)),
    lookUp: unlessFailing(testGateway.lookUp),
    deleteCard: unlessFailing(async () => undefined),
  };
  const store = useStore({
    ...withStrategies(
      { paymentProcess: [gateway] },
      { paymentMethods: [{ code: 'flaky', gateway: 'flaky' }] },
    ),
    skipsTime: true,
  });

  /** Runs the workflow through an outage of the gateway, and gives what was listed meanwhile and its result. */
  async function throughOutage(type, argument, duration) {
    failing = true;
    const handle = await store.temporal.workflow.start(type, {
      workflowId: randomUUID(),
      taskQueue: store.env.TEMPORAL_TASK_QUEUE,
      args: [argument],
    });
    await store.skip(duration);
    const item = await until('it is listed for staff', async () => (await openAttention(store.owner))[0]);
    failing = false;
    await store.skip('5 minutes');
    return { kind: item.kind, result: await handle.result(), stillOpen: await openAttention(store.owner) };
  }

  it('has its payment listed as unknown, never sent again, and settled when it answers', async () => {
    const movement = {
      ownerId: randomUUID(),
      type: 'authorization',
      amount: '82.50',
      currency: 'USD',
      channel: 'default',
      method: 'flaky',
    };
    const transactionId = await queuePayment(store.workers[0].engine.db, 'checkout', movement);
    assert.deepEqual(await throughOutage('paymentWorkflow', { transactionId, token: 'ok' }, '70 seconds'), {
      kind: 'outcome_unknown',
      result: { status: 'authorized' },
      stillOpen: [],
    });
    assert.deepEqual(await store.gatewayRequests(), ['authorization 82.50']);
  });

  it('has a card that it will not delete listed, until it does', async () => {
    const [{ id }] =
      await store.sql(`insert into card (id, method, channel, status, details, saved, is_default)
      values (gen_random_uuid(), 'flaky', 'default', 'kept', '{}', false, false) returning id`);
    assert.deepEqual(await throughOutage('discardCardWorkflow', id, '11 minutes'), {
      kind: 'card_not_deleted',
      result: undefined,
      stillOpen: [],
    });
    assert.deepEqual(await store.sql('select status from card'), [{ status: 'deleted' }]);
  });
});
