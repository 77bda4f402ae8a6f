import assert from 'node:assert/strict';
import { signUp } from '../../auth/helpers.js';
import { dispatchNow } from '../../events/helpers.js';
import { useMailServer } from '../../notifications/helpers.js';
import { AFTERSHIP, afterShipSimulator, CREATE, LIST, signed } from '../../simulators/aftership.js';
import { useSimulator } from '../../simulators/server.js';
import { faults, PROBLEMS } from '../../support/client.js';
import { change, tryChange } from '../../support/orders.js';
import { useStore } from '../../support/store.js';
import { setExtension } from '../helpers.js';
import { deliver, flagged, JUG, poll, scheduleOf, settled, shipmentsOf, trackedAs } from './helpers.js';

describe('AfterShip', () => {
  const vendor = useSimulator(afterShipSimulator());
  const mail = useMailServer();
  const store = useStore(() => ({
    env: mail.env,
    file: {
      channels: [
        { code: 'default', extensions: { aftership: { ...AFTERSHIP, base_url: `${vendor.url}/` } } },
      ],
      products: [JUG],
    },
  }));

  const set = async (config) =>
    assert.deepEqual(await setExtension(store.owner, 'aftership', true, config), []);
  const send = (webhook) => deliver(store, 'aftership', webhook);
  async function ship(shipment, buyer = store.guest) {
    const order = await buyer.buy({ JUG: 1 });
    await change(store.owner, 'fulfillOrder', order, shipment);
    await dispatchNow(store);
    return order;
  }
  async function registered(trackingNumber, buyer) {
    const order = await ship({ trackingNumber, carrier: 'UPS Ground' }, buyer);
    await trackedAs(store.owner, order, 'pending');
    return order;
  }
  /** Sends it, and waits for the workflow that records it. */
  async function record(webhook) {
    assert.equal(await send(webhook), 200);
    await store.temporal.workflow
      .getHandle(`aftership.recordUpdate:default:${JSON.parse(webhook.body).event_id}`)
      .result();
    await dispatchNow(store);
  }

  it('registers a shipment once, although the reply is lost', async () => {
    vendor.loseReply({ on: CREATE });
    const order = await registered('1z 0001');
    const { slug, order_number } = vendor.trackings.get('1Z0001');
    assert.deepEqual(
      [slug, order_number, vendor.trackings.size, vendor.requestsTo(CREATE).length],
      ['ups', order.number, 1, 2],
    );
    assert.equal((await shipmentsOf(store.owner, order))[0].trackingUrl, 'https://carrier.example/1Z0001');
  });

  it('shows the buyer the newest status, and mails each change once where that is on', async () => {
    const buyer = await signUp(store, 'buyer@example.com');
    const order = await registered('1Z0002', buyer);
    await record(vendor.update('1Z0002', 'InfoReceived'));
    await set({ notify_customer_on_update: true, custom_domain: 'track.store.example' });
    const late = vendor.update('1Z0002', 'InTransit');
    const newest = vendor.update('1Z0002', 'OutForDelivery', {
      latest_estimated_delivery: { datetime: '2030-01-31T17:00:00' },
    });
    for (const webhook of [newest, newest, late, vendor.update('1Z0002', 'OutForDelivery')])
      await record(webhook);

    const [{ tracking, trackingUrl }] = await shipmentsOf(buyer, order);
    assert.deepEqual(
      [tracking.status, tracking.detail, tracking.estimatedDeliveryOn, trackingUrl],
      ['out_for_delivery', 'Scanned as OutForDelivery', '2030-01-31', 'https://track.store.example/1Z0002'],
    );
    const { timeline } = await buyer.order(order.id, 'timeline { type message }');
    assert.deepEqual(
      timeline.filter(({ type }) => type === 'tracking_updated').map(({ message }) => message),
      ['The shipment 1Z0002 is waiting for the carrier.', 'The shipment 1Z0002 is out for delivery.'],
    );
    assert.match(
      (await mail.arrives('buyer@example.com', /is out for delivery/)).text,
      /Follow it at https:\/\/track.store.example\/1Z0002/,
    );
    assert.equal(
      (await store.sql("select from notification where template = 'shipment_tracking_updated'")).length,
      1,
    );
  });

  it('is polled for every page of open shipments, through a malformed reply', async () => {
    await set({ tracking_poll_enabled: true, poll_interval_minutes: 1440, custom_domain: null });
    assert.equal((await scheduleOf(store, 'aftership')).spec.intervals[0].every, 24 * 3600_000);
    const [delivered, returning] = [await registered('1Z0003'), await registered('1Z0004')];
    vendor.update('1Z0003', 'Delivered', { courier_tracking_link: 'javascript:void(0)' });
    vendor.update('1Z0004', 'Exception', { subtag: 'Exception_010' });
    vendor.malformed({ on: LIST });
    await poll(store, 'aftership');
    assert.equal(
      (await trackedAs(store.owner, delivered, 'delivered')).trackingUrl,
      'https://carrier.example/1Z0003',
    );
    await trackedAs(store.owner, returning, 'returning');
    await poll(store, 'aftership');
    assert.deepEqual(vendor.requests.at(-1).query.tracking_numbers.split(',').sort(), [
      '1Z0001',
      '1Z0002',
      '1Z0004',
    ]);
  });

  it('tells staff of a number that it refuses, which is not tried again', async () => {
    assert.match(
      await flagged(store, await ship({ trackingNumber: 'BIKE-7', carrier: 'Courier' })),
      /status 400, code 4012/,
    );
    assert.equal(vendor.requestsTo(CREATE).length, 1);
  });

  it('registers only by hand without auto_register, through an outage', async () => {
    await set({ auto_register: false });
    const order = await store.guest.buy({ JUG: 1 });
    assert.deepEqual(
      faults(await tryChange(store.owner, 'fulfillOrder', order, { trackingUrl: 'ftp://a.example' })),
      ['INVALID_INPUT trackingUrl'],
    );
    await change(store.owner, 'fulfillOrder', order, {
      trackingNumber: '1Z0005',
      trackingUrl: 'https://own.example/5',
    });
    await settled(store, 'aftership');
    const [{ id, trackingUrl }] = await shipmentsOf(store.owner, order);
    assert.deepEqual([vendor.requests, trackingUrl], [[], 'https://own.example/5']);
    vendor.outage();
    const result = await store.owner.ask(
      `mutation { registerAfterShipTracking(orderId: "${order.id}", fulfillmentId: "${id}") { ${PROBLEMS} } }`,
    );
    assert.deepEqual([result.problems, vendor.trackings.has('1Z0005')], [[], true]);
  });

  it('refuses a webhook that is altered, unsigned or no update, and any while there is no secret', async () => {
    const webhook = vendor.update('1Z0001', 'Delivered');
    assert.equal(await send({ ...webhook, body: JSON.stringify(JSON.parse(webhook.body)) }), 401);
    assert.equal(await send({ body: webhook.body }), 401);
    assert.equal(await send(signed('{"event":"tracking_update"}')), 400);
    await set({ webhook_secret: null });
    assert.equal(await send(webhook), 401);
  });
});
