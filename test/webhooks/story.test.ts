import assert from 'node:assert/strict';
import { Webhook } from 'standardwebhooks';
import { webhookSubscriber } from '../../activities/webhooks/subscriber.js';
import { startApi } from '../../apps/cli/api-service.js';
import { newSecret } from '../../shared/webhooks/signing.js';
import { dispatchNow } from '../events/helpers.js';
import { Client, faults, PROBLEMS } from '../support/client.js';
import { change } from '../support/orders.js';
import { useReceiver } from '../support/receiver.js';
import { useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { attempted, deliveries, OPTIONS, replay, saveEndpoint } from './helpers.js';

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

describe('webhooks', () => {
  const store = useStore(OPTIONS);
  const receiver = useReceiver();
  const listen = (more) =>
    saveEndpoint(store.owner, { code: 'erp', url: receiver.url, events: ['order.placed'], ...more });
  const remove = (code) =>
    store.owner.ask(`mutation { deleteWebhookEndpoint(code: "${code}") { ${PROBLEMS} } }`);

  async function buy() {
    await store.guest.buy({ CORK: 1 });
    await dispatchNow(store);
  }

  async function nextRequest() {
    const count = receiver.requests.length;
    await buy();
    return until('a webhook arrives', () => receiver.requests[count]);
  }

  afterEach(async () => {
    for (const { code } of await store.owner.ask('{ webhookEndpoints { code } }')) await remove(code);
  });

  it('tell an endpoint of an order, signed, and again when staff replay the delivery', async () => {
    const { secret } = await listen({ channels: ['us'] });
    await listen({ code: 'claims', events: ['claim.submitted'] });
    await listen({ code: 'off', enabled: false });
    receiver.answer = () => ({ body: 'thanks' });
    await store.guest.in('trade').buy({ CORK: 1 });
    const order = await store.guest.buy({ CORK: 2 });

    const delivery = await attempted(store.owner, 'erp', 1);
    const { type, data } = verify(secret, receiver.requests[0]);
    assert.deepEqual(
      [type, data.channel, data.order.id, data.order.grandTotal],
      ['order.placed', 'us', order.id, '15.00'],
    );
    assert.throws(() => verify(newSecret(), receiver.requests[0]), /No matching signature/);
    assert.deepEqual([delivery.status, delivery.order.number], ['DELIVERED', order.number]);
    assert.deepEqual(delivery.attempts, [
      { round: 1, number: 1, statusCode: 200, response: 'thanks', error: null },
    ]);

    assert.deepEqual(faults(await replay(store.owner, delivery.id)), []);
    assert.equal((await attempted(store.owner, 'erp', 2)).attempts[1].round, 2);
    const sent = receiver.requests.map(({ headers, body }) => [headers['webhook-id'], body]);
    assert.deepEqual(sent, Array(2).fill([delivery.id, delivery.body]));
    assert.equal((await store.owner.ask('{ webhookDeliveries { total } }')).total, 1);
  });

  it('leave out a key that has no value, and never send null', async () => {
    await listen({ events: ['order.placed', 'shipment.created'] });
    const order = await store.guest.buy({ CORK: 1 }, { location: null });
    await change(store.owner, 'fulfillOrder', order, {
      carrier: null,
      trackingNumber: '',
      trackingUrl: null,
    });
    await dispatchNow(store);
    await until('both arrive', () => receiver.requests.length === 2);
    const events = receiver.requests.map(({ body }) => JSON.parse(body));
    const keysOf = (object) => Object.keys(object).sort().join(' ');
    assert.deepEqual(Object.fromEntries(events.map(({ type, data }) => [type, keysOf(data)])), {
      'order.placed': 'channel order',
      'shipment.created': 'channel id lines order',
    });
    for (const { data } of events)
      assert.equal(keysOf(data.order), 'currency email grandTotal id number paymentStatus state');
  });

  it('make one delivery of an event that is dispatched twice', async () => {
    await listen();
    const event = {
      id: 'twice',
      type: 'order.placed',
      channel: 'us',
      data: {},
      occurredAt: '2030-01-01T00:00:00Z',
    };
    await webhookSubscriber.take(store.workers[0].engine, [event]);
    await attempted(store.owner, 'erp', 1);
    await webhookSubscriber.take(store.workers[0].engine, [event]);
    assert.deepEqual(
      (await deliveries(store.owner, 'erp')).map(({ status }) => status),
      ['DELIVERED'],
    );
    assert.equal(receiver.requests.length, 1);
  });

  it('show a secret once, and sign with the old one too while a rotation overlaps', async () => {
    const { secret: first } = await listen();
    assert.equal((await listen()).secret, null);
    const rotate = async (hours) =>
      (
        await store.owner.ask(
          `mutation { rotateWebhookSecret(code: "erp", overlapHours: ${hours}) { secret } }`,
        )
      ).secret;
    const second = await rotate(1);
    const during = await nextRequest();
    assert.deepEqual(verify(first, during), verify(second, during));

    await store.sql("update webhook_endpoint set previous_secret_expires_at = now() - interval '1 second'");
    await listen();
    const later = await nextRequest();
    verify(second, later);
    assert.throws(() => verify(first, later), /No matching signature/);

    const stored = JSON.stringify([
      await store.sql('select * from webhook_endpoint'),
      await store.sql('select * from audit_entry'),
    ]);
    assert.doesNotMatch(stored, /whsec_/);
  });

  it('take endpoints from a store file, where the same secret again is no rotation', async () => {
    const secret = newSecret();
    const file = { webhooks: [{ code: 'erp', url: receiver.url, events: ['order.placed'], secret }] };
    await store.owner.apply(file);
    await store.owner.apply(file);
    const request = await nextRequest();
    assert.equal(verify(secret, request).type, 'order.placed');
    assert.doesNotMatch(request.headers['webhook-signature'], / /);
  });

  it('switch off an endpoint that answers 410', async () => {
    await listen();
    receiver.answer = () => ({ status: 410 });
    await buy();
    const { id, status } = await attempted(store.owner, 'erp', 1);
    const state = () => store.owner.ask('{ webhookEndpoint(code: "erp") { enabled disabledReason } }');
    assert.deepEqual(
      [status, await state()],
      ['FAILED', { enabled: false, disabledReason: 'It answered 410 Gone.' }],
    );
    assert.deepEqual(faults(await replay(store.owner, id)), ['INVALID_STATE id']);
    await listen({ enabled: true });
    assert.deepEqual(await state(), { enabled: true, disabledReason: null });
  });

  it('name the field of bad input', async () => {
    for (const [input, fault] of [
      [{ url: undefined }, 'INVALID_INPUT url'],
      [{ url: 'no address' }, 'INVALID_INPUT url'],
      [{ url: receiver.url.replace('http', 'ftp') }, 'INVALID_INPUT url'],
      [{ url: receiver.url.replace('//', '//me:word@') }, 'INVALID_INPUT url'],
      [{ events: ['order.eaten'] }, 'INVALID_INPUT events.0'],
      [{ channels: ['moon'] }, 'NOT_FOUND channels.0'],
      [{ secret: 'whsec_c2hvcnQ=' }, 'INVALID_INPUT secret'],
    ])
      assert.deepEqual(faults(await listen(input)), [fault]);
    assert.deepEqual(faults(await replay(store.owner, 'msg_none')), ['NOT_FOUND id']);
    assert.deepEqual(faults(await remove('none')), ['NOT_FOUND code']);
  });

  it('are dropped from the log 30 days after they ended', async () => {
    await listen();
    await nextRequest();
    await attempted(store.owner, 'erp', 1);
    const taskQueue = store.api.engine.config.TEMPORAL_TASK_QUEUE;
    for (const [days, left] of [
      [29, 1],
      [31, 0],
    ]) {
      await store.sql(`update webhook_delivery set ended_at = now() - interval '${days} days'`);
      await store.temporal.workflow.execute('housekeepingWorkflow', {
        taskQueue,
        workflowId: `${taskQueue}-${days}`,
      });
      assert.equal((await deliveries(store.owner, 'erp')).length, left);
    }
  });

  it('refuse a private address that is not allowed, as it is saved and as it is connected to', async () => {
    const urls = { number: receiver.url, name: `http://localhost:${receiver.port}` };
    for (const [code, url] of Object.entries(urls)) await listen({ code, url });
    store.env.PAWL_WEBHOOK_ALLOWED_NETWORKS = '';
    await store.stopWorkers();
    await store.addWorker();
    await store.guest.buy({ CORK: 1 });

    const api = await startApi(await store.setUp());
    try {
      const owner = new Client(api.url, store.owner);
      for (const [code, url] of Object.entries(urls)) {
        assert.match((await attempted(owner, code, 1)).attempts[0].error, /has no public address/);
        assert.deepEqual(faults(await saveEndpoint(owner, { code: 'new', url })), ['NOT_ALLOWED url']);
        assert.deepEqual(faults(await owner.tryApply({ webhooks: [{ code, url }] })), [
          'NOT_ALLOWED webhooks.0.url',
        ]);
      }
    } finally {
      await api.stop();
    }
    assert.deepEqual(receiver.requests, []);
  });
});
