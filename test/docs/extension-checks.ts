// What each of the manual's extensions must be seen to do, by its name. Most follow one order, so they run in turn.
import assert from 'node:assert/strict';
import { Simulator } from '../simulators/server.js';
import { change, orderWhen, tryChange } from '../support/orders.js';
import { shippingOffers } from '../support/shopping.js';
import { until } from '../support/until.js';
import { buyCorkscrews, CHANNEL, postSigned, switchExtensions } from './demo-store.js';

/** The vendor that the examples make up. */
export const acmeSimulator = () =>
  new Simulator({
    'POST /rates': () => ({ json: { price: '8.40', days: 3 } }),
    'PUT /parcels/:shipment': () => ({}),
    'GET /scans': () => ({ json: [] }),
    'POST /sms': () => ({ json: { id: 'sms-1' } }),
  });

/** Switches on those that do not get in each other's way, and gives the order that they follow. */
export async function orderWithExtensions({ store, buyer, acme }) {
  await switchExtensions(store, {
    deposit: { each: '0.10' },
    inspection: true,
    per_unit: true,
    texter: { url: `${acme.url}/sms` },
    tracker: { base_url: acme.url, api_key: 'key', webhook_secret: 'signing' },
  });
  return buyCorkscrews(buyer, 40);
}

const firstRequest = (vendor, route) => until(`Acme gets ${route}`, () => vendor.requestsTo(route)[0]);

export const EXTENSION_CHECKS = {
  // The manual's own store file has switched it on, and its mutation has posted one.
  async notice({ store }) {
    const views = await store.owner.ask('{ adminViews { title query actions { mutation } } }');
    const { query, actions } = views.find(({ title }) => title === 'Notice');
    assert.equal(await store.guest.ask(query), 'Closed on Monday');
    const { problems } = await store.owner.ask(actions[0].mutation, { text: 'Open again' });
    assert.deepEqual(problems, [{ message: 'This channel has its notice.', field: null }]);
  },

  deposit: ({ order }) => assert.equal(order.feeTotal.amount, '4.00'),

  async inspection({ store: { owner }, order }) {
    assert.equal(order.state, 'Inspecting');
    await change(owner, 'transitionOrder', order, { state: 'AwaitingFulfillment' });
    const { problems } = await tryChange(owner, 'fulfillOrder', order);
    assert.equal(problems[0].message, 'Capture the payment first.');
    await change(owner, 'captureOrder', order);
    const shipped = await change(owner, 'fulfillOrder', order, { trackingNumber: '1Z9' });
    assert.deepEqual(shipped.nextStates, ['Delivered']);
  },

  async per_unit({ store, order }) {
    const { commission } = await store.owner.order(order.id, 'commission { rep net { amount } }');
    assert.deepEqual(commission, { rep: 'west', net: { amount: '40.00' } });
  },

  // The buyer has opted in with the manual's own mutation.
  async texter({ acme, order }) {
    const { to, text } = JSON.parse((await firstRequest(acme, 'POST /sms')).text);
    assert.equal(to, '+15125550123');
    assert.match(text, new RegExp(order.number));
  },

  async tracker({ store, acme, order }) {
    const shipment = async () =>
      (await store.owner.order(order.id, 'fulfillments { id tracking { status } }')).fulfillments[0];
    const { id } = await shipment();
    const { headers, json } = await until('Acme is told', () =>
      acme.requests.find(({ path }) => path === `/parcels/${id}`),
    );
    assert.deepEqual([headers['x-key'], json], ['key', { number: '1Z9' }]);

    const scan = (status, at) => ({ id: status, shipment: id, status, at });
    const trackedAs = (status) => until(status, async () => (await shipment()).tracking?.status === status);
    const underWay = scan('in_transit', '2030-01-01T00:00:00Z');
    assert.equal(await postSigned(store, 'tracker', 'wrong', underWay), 401);
    assert.equal(await postSigned(store, 'tracker', 'signing', underWay), 202);
    await trackedAs('in_transit');

    acme.answerWith({ json: [scan('delivered', '2030-01-02T00:00:00Z')] }, { on: 'GET /scans' });
    const schedule = `${store.env.TEMPORAL_TASK_QUEUE}:extension:tracker.poll:${CHANNEL}`;
    await store.temporal.schedule.getHandle(schedule).trigger();
    await trackedAs('delivered');
  },

  async acme({ store, acme }) {
    await store.owner.apply({
      channels: [{ code: CHANNEL, extensions: { acme: true } }],
      shippingProviders: [
        { code: 'acme', carrierCode: 'acme', config: { base_url: acme.url, api_key: 'key' } },
      ],
      shippingMethods: [{ code: 'acme', provider: 'acme' }],
    });
    const offer = async (quantity) =>
      (await shippingOffers(store.guest, { 'CORK-WAITER': quantity })).find((one) => one.startsWith('acme'));
    assert.equal(await offer(10), 'acme:ground 8.40');
    assert.deepEqual(acme.requestsTo('POST /rates')[0].json, { zip: '78701', pounds: 2.43 });
    acme.outage({ on: 'POST /rates' });
    assert.equal(await offer(11), 'acme:ground 12.00');
  },

  async reviewer({ store }) {
    await switchExtensions(store, { reviewer: { webhook_secret: 'signing' } });
    const order = await buyCorkscrews(store.guest, 1);
    assert.equal(order.state, 'HeldForReview');
    const verdict = { orderId: order.id, decision: 'allow', at: '2030-01-01T00:00:00Z' };
    assert.equal(await postSigned(store, 'reviewer', 'wrong', verdict), 401);
    assert.equal(await postSigned(store, 'reviewer', 'signing', verdict), 204);
    await orderWhen(store.owner, order, 'it is released', ({ state }) => state === 'AwaitingFulfillment');
  },
};
