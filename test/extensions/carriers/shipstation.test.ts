import assert from 'node:assert/strict';
import { dispatchNow } from '../../events/helpers.js';
import { useSimulator } from '../../simulators/server.js';
import { SHIPSTATION, shipStationSimulator } from '../../simulators/shipstation.js';
import { faults, PROBLEMS } from '../../support/client.js';
import { product } from '../../support/fixtures.js';
import { change } from '../../support/orders.js';
import { shippingOffers } from '../../support/shopping.js';
import { useStore } from '../../support/store.js';
import { until } from '../../support/until.js';
import { flagged, flagsOn, forgetRates, JUG, poll, scheduleOf, settled, shipmentsOf } from './helpers.js';

const PUSH = 'POST /orders/createorder';
const HELD = { payment: { method: 'test', token: 'hold' } };

describe('ShipStation', () => {
  const vendor = useSimulator(shipStationSimulator());
  const store = useStore(() => ({
    file: {
      channels: [{ code: 'default', extensions: { shipstation: true } }],
      products: [
        JUG,
        product('CORK', '1.50'),
        product('EBOOK', '5.00', { variant: { requiresShipping: false } }),
      ],
      shippingProviders: [
        {
          code: 'station',
          carrierCode: 'shipstation',
          config: {
            ...SHIPSTATION,
            base_url: vendor.url,
            v1_base_url: vendor.url,
            auto_sync_orders: true,
            origin_postal_code: '80202',
            origin_city: 'Denver',
            origin_state: 'CO',
          },
        },
      ],
      shippingMethods: [{ code: 'parcel', provider: 'station' }],
    },
  }));
  afterEach(() => settled(store, 'shipstation'));

  const set = (config) => store.owner.apply({ shippingProviders: [{ code: 'station', config }] });
  const buy = (input, lines = { JUG: 2, CORK: 1 }) =>
    store.guest.buy(lines, { shippingMethod: 'parcel:ups_ground', ...input });
  async function arrives(order, status = 'awaiting_shipment', check = () => true) {
    await dispatchNow(store);
    await until(`ShipStation has the order as ${status}`, () =>
      vendor.copiesOf(order).some((copy) => copy.orderStatus === status && check(copy)),
    );
  }
  const sync = async ({ id }) =>
    faults(await store.owner.ask(`mutation { syncShipStationOrder(orderId: "${id}") { ${PROBLEMS} } }`));
  async function synced() {
    const order = await buy();
    await dispatchNow(store);
    await until(
      'its id is known',
      async () => (await store.owner.order(order.id, 'shipStationOrders { id }')).shipStationOrders[0]?.id,
    );
    return order;
  }

  it('offers the valid rates with all their charges, and none while it fails', async () => {
    assert.deepEqual(await shippingOffers(store.guest, { JUG: 1 }), [
      'parcel:usps_priority_mail 8.40',
      'parcel:ups_ground 11.30',
    ]);
    for (const fault of ['outage', 'malformed']) {
      await forgetRates(store);
      vendor[fault]({ on: 'POST /v2/rates/estimate' });
      assert.deepEqual(await shippingOffers(store.guest, { JUG: 1 }), []);
    }
  });

  it('gets one order although a reply is lost and a try is turned away, and then its edit and cancellation', async () => {
    vendor.loseReply({ on: PUSH });
    vendor.answerWith({ status: 429, headers: { 'x-rate-limit-reset': '0.1' } }, { on: PUSH });
    const order = await synced();
    const [copy] = vendor.copiesOf(order);
    assert.deepEqual(
      [
        vendor.requestsTo(PUSH).length,
        copy.shippingAmount,
        copy.amountPaid,
        copy.requestedShippingService,
        copy.items.map(({ sku, quantity }) => `${quantity} ${sku}`),
      ],
      [3, 11.3, 52.8, 'UPS Ground', ['2 JUG', '1 CORK']],
    );
    await change(store.owner, 'modifyOrder', order, { lines: { JUG: 1 } });
    await arrives(order, 'awaiting_shipment', ({ items }) => items.length === 1);
    await change(store.owner, 'cancelOrder', order);
    await arrives(order, 'cancelled');
    assert.equal(vendor.copiesOf(order).length, 1);
  });

  it('gets a held order as on hold, or under awaiting_fulfillment only once it is released', async () => {
    await arrives(await buy(HELD), 'on_hold');
    await set({ sync_trigger: 'awaiting_fulfillment' });
    const [held, download, ready] = [await buy(HELD), await buy({}, { EBOOK: 1 }), await buy()];
    await arrives(ready);
    await settled(store, 'shipstation');
    assert.deepEqual([vendor.copiesOf(held), vendor.copiesOf(download)], [[], []]);
    assert.deepEqual(await sync(download), ['INVALID_STATE']);
    await change(store.owner, 'adminReleaseFraudHold', held);
    await arrives(held);
  });

  it('gets an order under manual only when staff send it, and they are told of a failure', async () => {
    await set({ sync_trigger: 'manual' });
    const order = await buy();
    await settled(store, 'shipstation');
    assert.deepEqual(vendor.requestsTo(PUSH), []);
    vendor.malformed({ on: PUSH });
    assert.deepEqual(await sync(order), []);
    assert.match(await flagged(store, order), /reply of ShipStation is not as expected/);
    await sync(order);
    await arrives(order);
    await until('the item is closed', async () => (await flagsOn(store, order)).length === 0);
    assert.deepEqual(await sync({ id: 'nothing' }), ['NOT_FOUND orderId']);
  });

  it('is polled for labels and for orders marked as shipped, each recorded once', async () => {
    await assert.rejects(scheduleOf(store, 'shipstation'), { name: 'ScheduleNotFoundError' });
    await set({ sync_trigger: 'order_placed', tracking_poll_enabled: true, poll_interval_minutes: 1440 });
    const [split, marked, cancelled] = [await synced(), await synced(), await synced()];
    await change(store.owner, 'cancelOrder', cancelled);
    await arrives(cancelled, 'cancelled');
    vendor.label(split, '1ZVOID', { voided: true });
    vendor.label(split, '1ZBACK', { isReturnLabel: true });
    const first = vendor.label(split, '1ZONE', {
      shipmentItems: [{ lineItemKey: 'JUG', sku: 'JUG', quantity: 2 }],
    });
    vendor.label(split, '1ZTWO', { orderId: 77 });
    vendor.label(cancelled, '1ZLATE');
    vendor.markShipped(marked, null);
    await poll(store, 'shipstation');
    vendor.voidLabel(first);
    await poll(store, 'shipstation');

    const shipped = async (order) =>
      (await shipmentsOf(store.owner, order)).map(
        ({ carrier, trackingNumber, lines }) => `${carrier} ${trackingNumber} ${lines.map(({ sku }) => sku)}`,
      );
    assert.deepEqual(await shipped(split), ['ups 1ZONE JUG', 'ups 1ZTWO CORK']);
    assert.deepEqual(await shipped(marked), ['ups null JUG,CORK']);
    assert.equal((await store.owner.order(split.id)).state, 'Fulfilled');
    await settled(store, 'shipstation');
    assert.match((await flagsOn(store, cancelled)).join('\n'), /^ShipStation has shipped 1ZLATE.*$/);
    assert.match((await flagsOn(store, split)).join('\n'), /^The label 1ZONE was voided.*$/);
    assert.deepEqual(await flagsOn(store, marked), []);
  });
});
