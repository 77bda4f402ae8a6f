import { z } from 'zod';
import { basicAuth, reject, Simulator } from './server.js';

export const SHIPSTATION = { api_key: 'v2-key', v1_api_key: 'v1-key', v1_api_secret: 'v1-secret' };

const filled = z.string().min(1);
const wallClock = z.string().regex(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/);
const places = ['from', 'to'].flatMap((end) =>
  ['country_code', 'postal_code', 'city_locality', 'state_province'].map((part) => [
    `${end}_${part}`,
    filled,
  ]),
);
const estimate = z.object({
  carrier_ids: z.array(z.enum(['se-1', 'se-2'])).min(1),
  ...Object.fromEntries(places),
  weight: z.object({ value: z.number().positive(), unit: z.enum(['pound', 'ounce', 'gram', 'kilogram']) }),
  dimensions: z
    .object({
      unit: z.enum(['inch', 'centimeter']),
      length: z.number(),
      width: z.number(),
      height: z.number(),
    })
    .optional(),
  ship_date: z.iso.datetime(),
});
const OPEN = ['awaiting_payment', 'awaiting_shipment', 'on_hold'];
const address = z.looseObject({ name: filled, street1: filled, country: z.string().length(2) });
const order = z.looseObject({
  orderNumber: filled.max(50),
  orderDate: wallClock,
  orderStatus: z.enum([...OPEN, 'shipped', 'cancelled']),
  billTo: address,
  shipTo: address,
  items: z.array(
    z.looseObject({
      name: filled,
      quantity: z.int().positive(),
      unitPrice: z.number(),
      weight: z.object({ value: z.number(), units: z.enum(['pounds', 'ounces', 'grams']) }).optional(),
    }),
  ),
});

const checked = (schema, value) =>
  schema.safeParse(value).data ?? reject(400, { errors: [{ error_code: 'field_value_required' }] });
const v2 = (answer) => (request) =>
  request.headers['api-key'] === SHIPSTATION.api_key ? { json: answer(request) } : { status: 401 };
const v1 = (answer) => (request) =>
  request.headers.authorization === basicAuth(SHIPSTATION.v1_api_key, SHIPSTATION.v1_api_secret)
    ? { json: answer(request) }
    : { status: 401 };

const usd = (amount) => ({ currency: 'usd', amount });
const rate = (carrier_id, service_code, service_type, amount, rest = {}) => ({
  carrier_id,
  service_code,
  service_type,
  package_type: 'package',
  delivery_days: 3,
  validation_status: 'valid',
  error_messages: [],
  shipping_amount: usd(amount),
  insurance_amount: usd(0),
  confirmation_amount: usd(0.1),
  other_amount: usd(0.2),
  ...rest,
});
const RATES = [
  rate('se-1', 'usps_priority_mail', 'USPS Priority Mail', 8.1),
  rate('se-1', 'usps_priority_mail', 'USPS Priority Mail', 5, { package_type: 'flat_rate_envelope' }),
  rate('se-2', 'ups_ground', 'UPS Ground', 11, { package_type: null }),
  rate('se-2', 'ups_next_day', 'UPS Next Day', 40, { validation_status: 'invalid' }),
  { carrier_id: 'se-2', service_code: null, error_messages: ['No rates'] },
];

const pacificNow = () => new Date().toLocaleString('sv-SE', { timeZone: 'America/Los_Angeles' });

/** One record to a page, so that every poll has to follow them. */
function pageOf(key, records, { page, createDateStart, voidDateStart, includeShipmentItems }) {
  const since = checked(wallClock, createDateStart ?? voidDateStart);
  const found = records.filter((record) => (voidDateStart ? record.voidDate : record.createDate) >= since);
  const shown = found
    .slice(page - 1, page)
    .map((record) => (includeShipmentItems ? record : { ...record, shipmentItems: null }));
  return { [key]: shown, total: found.length, page: Number(page), pages: found.length };
}

export function shipStationSimulator() {
  const [orders, shipments, fulfillments] = [[], [], []];
  const simulator = new Simulator({
    'GET /v2/carriers': v2(() => ({ carriers: [{ carrier_id: 'se-1' }, { carrier_id: 'se-2' }] })),
    'POST /v2/rates/estimate': v2(({ json }) =>
      RATES.filter(({ carrier_id }) => checked(estimate, json).carrier_ids.includes(carrier_id)),
    ),
    'POST /orders/createorder': v1(({ json }) => {
      const given = checked(order, json);
      const known = orders.find(({ orderKey }) => orderKey && orderKey === given.orderKey);
      if (known && !OPEN.includes(known.orderStatus))
        reject(400, { Message: 'The order cannot be updated.' });
      if (known) return Object.assign(known, given);
      orders.push({ ...given, orderId: 9000 + orders.length });
      return orders.at(-1);
    }),
    'GET /shipments': v1(({ query }) => pageOf('shipments', shipments, query)),
    'GET /fulfillments': v1(({ query }) => pageOf('fulfillments', fulfillments, query)),
  });
  const copiesOf = ({ number }) => orders.filter(({ orderNumber }) => orderNumber === number);
  const record = (ours, trackingNumber) => {
    const [theirs] = copiesOf(ours);
    theirs.orderStatus = 'shipped';
    return {
      orderId: theirs.orderId,
      trackingNumber,
      carrierCode: 'ups',
      voided: false,
      createDate: pacificNow(),
    };
  };
  return Object.assign(simulator, {
    copiesOf,
    label(ours, trackingNumber, rest = {}) {
      shipments.push({
        ...record(ours, trackingNumber),
        shipmentId: shipments.length + 1,
        orderKey: ours.id,
        ...rest,
      });
      return shipments.at(-1);
    },
    voidLabel: (label) =>
      Object.assign(label, { voided: true, voidDate: pacificNow(), createDate: '2020-01-01 00:00:00' }),
    markShipped: (ours, trackingNumber) =>
      fulfillments.push({ ...record(ours, trackingNumber), fulfillmentId: fulfillments.length + 1 }),
  });
}
