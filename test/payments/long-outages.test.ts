import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { TestWorkflowEnvironment } from '@temporalio/testing';
import { Worker } from '@temporalio/worker';
import { createActivities } from '../../activities/index.js';
import { queuePayment } from '../../activities/payments/queue.js';
import { findBinary } from '../../apps/cli/servers/binaries.js';
import { workflowBundle } from '../../apps/cli/worker/bundle.js';
import { testGateway } from '../../extensions/test_gateway/gateway.js';
import { dataConverter } from '../../shared/runtime/data-converter.js';
import { openAttention } from '../support/orders.js';
import { withStrategies } from '../support/shopping.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';

// These wait for minutes, so their workflows run on Temporal's time-skipping server, with the store's own activities.
describe('a gateway that stays silent', () => {
  let silent;
  const unlessSilent =
    (answer) =>
    (...args) =>
      silent ? Promise.reject(new Error('No answer')) : answer(...args);
  const gateway = {
    ...testGateway,
    name: 'flaky',
    authorize: (...args) => testGateway.authorize(...args).then(unlessSilent((result) => result)),
    lookUp: unlessSilent(testGateway.lookUp),
    deleteCard: unlessSilent(async () => undefined),
  };
  const store = useStore(
    withStrategies({ paymentProcess: [gateway] }, { paymentMethods: [{ code: 'flaky', gateway: 'flaky' }] }),
  );
  let skipping, engine, worker, running;

  before(async () => {
    ({ engine } = store.workers[0]);
    const executable = { type: 'existing-path', path: await findBinary('temporal-test-server') };
    const converter = { dataConverter: dataConverter(engine.keys) };
    skipping = await TestWorkflowEnvironment.createTimeSkipping({
      server: { executable },
      client: converter,
    });
    worker = await Worker.create({
      ...converter,
      connection: skipping.nativeConnection,
      taskQueue: 'skipping',
      workflowBundle: await workflowBundle(),
      activities: createActivities(engine),
    });
    running = worker.run();
  });
  after(async () => {
    worker.shutdown();
    await running;
    await skipping.teardown();
  });

  /** Runs the workflow through an outage of the gateway, and gives what was listed meanwhile and its result. */
  async function throughOutage(type, argument) {
    silent = true;
    const handle = await skipping.client.workflow.start(type, {
      workflowId: randomUUID(),
      taskQueue: 'skipping',
      args: [argument],
    });
    const result = handle.result();
    const item = await until('it is listed for staff', async () => (await openAttention(store.owner))[0]);
    silent = false;
    return { kind: item.kind, result: await result, stillOpen: await openAttention(store.owner) };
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
    const transactionId = await queuePayment(engine.db, 'checkout', movement);
    assert.deepEqual(await throughOutage('paymentWorkflow', { transactionId, token: 'ok' }), {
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
    assert.deepEqual(await throughOutage('discardCardWorkflow', id), {
      kind: 'card_not_deleted',
      result: undefined,
      stillOpen: [],
    });
    assert.deepEqual(await store.sql('select status from card'), [{ status: 'deleted' }]);
  });
});
