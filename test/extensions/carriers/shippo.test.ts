import assert from 'node:assert/strict';
import { useSimulator } from '../../simulators/server.js';
import { SHIPPO, shippoSimulator } from '../../simulators/shippo.js';
import { faults, PROBLEMS } from '../../support/client.js';
import { change } from '../../support/orders.js';
import { shippingOffers, shipTo } from '../../support/shopping.js';
import { useStore } from '../../support/store.js';
import { until } from '../../support/until.js';
import { deliver, flagged, forgetRates, JUG, poll, shipmentsOf, trackedAs } from './helpers.js';

const BUY = 'POST /transactions';
const LOOK = 'GET /transactions';
const LABEL = 'id status message service price { amount currency } labelUrl trackingNumber requestedBy';

describe('Shippo', () => {
  const vendor = useSimulator(shippoSimulator());
  const store = useStore(() => ({
    file: {
      channels: [{ code: 'default', extensions: { goshippo: true } }],
      products: [JUG],
      shippingProviders: [
        {
          code: 'shippo',
          carrierCode: 'goshippo',
          config: {
            ...SHIPPO,
            base_url: vendor.url,
            origin_postal_code: '80202',
            poll_interval_minutes: 1440,
          },
        },
      ],
      shippingMethods: [
        { code: 'parcel', provider: 'shippo' },
        { code: 'flat', config: { amount: '30' } },
      ],
    },
  }));

  const buy = (input) => store.guest.buy({ JUG: 2 }, { shippingMethod: 'parcel:ups_ground', ...input });
  const ask = ({ id }, rest = '', key = 'one') =>
    store.owner.ask(
      `mutation { buyShippoLabel(orderId: "${id}", idempotencyKey: "${key}" ${rest}) { label { ${LABEL} } ${PROBLEMS} } }`,
    );
  const labelOf = (...args) =>
    until('the label is no longer pending', async () => {
      const result = await ask(...args);
      return result.label?.status !== 'pending' && result;
    });
  const paidFor = ({ label }) => vendor.transactions.filter(({ metadata }) => metadata === label.id).length;

  it('offers its rates, and none while it fails', async () => {
    assert.deepEqual(await shippingOffers(store.guest, { JUG: 1 }), [
      'parcel:usps_priority 7.85',
      'parcel:ups_ground 12.40',
      'flat 30.00',
    ]);
    for (const fault of ['outage', 'malformed']) {
      await forgetRates(store);
      vendor[fault]();
      assert.deepEqual(await shippingOffers(store.guest, { JUG: 1 }), ['flat 30.00']);
    }
  });

  it("sells one label for the buyer's service, once it has a sender, and the order ships with it", async () => {
    const order = await buy();
    assert.match(
      (await ask(order)).problems[0].message,
      /origin_name, origin_street, origin_city, origin_state/,
    );
    const config = {
      origin_name: 'Cellar',
      origin_street: '1 Dock St',
      origin_city: 'Denver',
      origin_state: 'CO',
    };
    await store.owner.apply({ shippingProviders: [{ code: 'shippo', config }] });
    assert.deepEqual(faults(await ask(order, 'service: "owl"')), ['SHIPPING_UNAVAILABLE service']);
    assert.deepEqual(faults(await ask(order, 'lines: [{ sku: "JUG", quantity: 3 }]')), [
      'INVALID_INPUT lines',
    ]);

    const [{ label }, again] = await Promise.all([labelOf(order), labelOf(order)]);
    assert.deepEqual([again.label, vendor.requestsTo(BUY).length], [label, 1]);
    assert.deepEqual(
      [label.status, label.service, label.price, label.labelUrl, label.requestedBy],
      [
        'purchased',
        'ups_ground',
        { amount: '12.40', currency: 'USD' },
        'https://labels.example/94000.pdf',
        'owner@store.example',
      ],
    );
    const [{ carrier, trackingNumber, trackingUrl }] = await shipmentsOf(store.owner, order);
    assert.deepEqual(
      [carrier, trackingNumber, trackingUrl],
      ['UPS', '94000', 'https://carrier.example/94000'],
    );
    assert.deepEqual(faults(await ask(order, '', 'two')), ['INVALID_STATE']);
    assert.deepEqual(faults(await ask(order, 'service: "owl"')), ['IDEMPOTENCY_CONFLICT idempotencyKey']);
  });

  it('is paid once where a reply is lost, a purchase is queued, or a try is turned away', async () => {
    const orders = [await buy(), await buy(shipTo({ line1: 'Slow' })), await buy()];
    vendor.loseReply({ on: BUY });
    vendor.rateLimit({ on: BUY, seconds: 0.1 });
    const results = await Promise.all(orders.map((order) => labelOf(order)));
    assert.deepEqual(
      results.map((result) => `${result.label.status} ${paidFor(result)}`),
      Array(3).fill('purchased 1'),
    );
    assert.equal(vendor.requestsTo(BUY).length, 4);
  });

  it('is not asked again after an unclear answer, and staff are told', async () => {
    const order = await buy();
    vendor.outage({ on: BUY });
    vendor.answerWith({ status: 403 }, { on: LOOK });
    const result = labelOf(order);
    assert.match(await flagged(store, order), /A label may have been bought/);
    assert.deepEqual([(await result).label.status, vendor.requestsTo(BUY).length], ['unknown', 1]);
  });

  it('sells no second label while one is pending, and staff hear of one that the order can no longer take', async () => {
    const order = await buy();
    let proceed;
    vendor.buysAfter = new Promise((resolve) => (proceed = resolve));
    const result = labelOf(order);
    await until('it is being bought', () => vendor.requestsTo(BUY).length > 0);
    assert.match((await ask(order, '', 'two')).problems[0].message, /Another label/);
    await change(store.owner, 'cancelOrder', order);
    proceed();
    assert.match(await flagged(store, order), /was bought, but the order could not be marked as shipped/);
    assert.equal(paidFor(await result), 1);
  });

  it('says why it sold no label, and ships nothing then', async () => {
    const order = await buy(shipTo({ line1: 'Nowhere' }));
    const { label, problems } = await labelOf(order);
    assert.deepEqual([label.status, problems[0].message], ['failed', 'The address was not found.']);
    assert.deepEqual(await shipmentsOf(store.owner, order), []);
  });

  it('tracks a label by poll and by signed webhook', async () => {
    const order = await buy({ shippingMethod: 'flat' });
    const { label } = await labelOf(
      order,
      'lines: [{ sku: "JUG", quantity: 1 }], parcel: { pounds: 3, length: 9, width: 9, height: 9 }',
    );
    assert.deepEqual([label.service, vendor.requests[0].json.parcels[0].weight], ['usps_priority', '3']);
    vendor.scan(label.trackingNumber, 'TRANSIT', '2030-01-02T09:00:00Z', 'out_for_delivery');
    vendor.malformed({ on: ({ params }) => params.number === '94000' });
    await poll(store, 'goshippo');
    assert.equal((await shipmentsOf(store.owner, order))[0].tracking.status, 'out_for_delivery');

    const webhook = vendor.scan(label.trackingNumber, 'DELIVERED', '2030-01-02T15:00:00Z');
    assert.equal(await deliver(store, 'goshippo', { ...webhook, body: `${webhook.body} ` }), 401);
    assert.equal(await deliver(store, 'goshippo', { body: webhook.body }), 401);
    for (let times = 0; times < 2; times++) assert.equal(await deliver(store, 'goshippo', webhook), 200);
    assert.equal(
      (await trackedAs(store.owner, order, 'delivered')).tracking.asOf,
      '2030-01-02T15:00:00.000Z',
    );
  });
});
