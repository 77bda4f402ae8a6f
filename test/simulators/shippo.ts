import { createHmac, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { reject, Simulator } from './server.js';

export const SHIPPO = { api_token: 'shippo_test_token', webhook_secret: 'shippo-hmac' };

const measure = z.string().refine((value) => Number(value) > 0);
const address = z.looseObject({ country: z.string().length(2) });
const shipment = z.object({
  address_from: address,
  address_to: address,
  async: z.literal(false),
  parcels: z
    .array(
      z.object({
        length: measure,
        width: measure,
        height: measure,
        weight: measure,
        distance_unit: z.literal('in'),
        mass_unit: z.literal('lb'),
      }),
    )
    .min(1),
});
const purchase = z.object({ rate: z.string(), async: z.literal(false), metadata: z.string().max(100) });

const checked = (schema, value) => schema.safeParse(value).data ?? reject(400, { detail: 'Invalid.' });
const found = (record) => record ?? reject(404, { detail: 'Not found.' });
const guarded = (status, answer) => (request) =>
  request.headers.authorization === `ShippoToken ${SHIPPO.api_token}`
    ? { status, json: answer(request) }
    : { status: 401 };
const object = () => ({
  object_id: randomUUID(),
  object_owner: 'shop@store.example',
  object_created: new Date(),
  object_updated: new Date(),
});

const SERVICES = [
  ['UPS', 'ups_ground', 'Ground', '12.40'],
  ['USPS', 'usps_priority', 'Priority Mail', '7.85'],
];

/** It charges for a rate as often as it is bought. The street "Nowhere" gets no label, and "Slow" a queued one. */
export function shippoSimulator() {
  const [rates, scans, transactions] = [new Map(), new Map(), []];

  function quote({ json }) {
    const given = checked(shipment, json);
    const made = {
      ...object(),
      ...given,
      metadata: '',
      carrier_accounts: [],
      messages: [],
      status: 'SUCCESS',
    };
    const offers = SERVICES.map(([provider, token, name, amount]) => ({
      ...object(),
      provider,
      servicelevel: { token, name },
      amount,
      currency: 'USD',
      amount_local: amount,
      currency_local: 'USD',
      attributes: [],
      carrier_account: 'account',
      shipment: made.object_id,
      estimated_days: 2,
    }));
    for (const offer of offers) rates.set(offer.object_id, { ...given, ...offer });
    return { ...made, rates: offers };
  }

  function buy({ json }) {
    const { rate, metadata } = checked(purchase, json);
    const { address_from: from, address_to: to } =
      rates.get(rate) ?? reject(400, { detail: 'No such rate.' });
    const isComplete = [from, to].every(
      ({ name, street1, city, state, zip }) => name && street1 && city && state && zip,
    );
    const made = { ...object(), rate, metadata };
    if (!isComplete || to.street1 === 'Nowhere')
      return { ...made, status: 'ERROR', messages: [{ text: 'The address was not found.' }] };
    const number = `9400${transactions.length}`;
    const links = {
      label_url: `https://labels.example/${number}.pdf`,
      tracking_url_provider: `https://carrier.example/${number}`,
    };
    transactions.push({ ...made, ...links, status: 'SUCCESS', tracking_number: number });
    return to.street1 === 'Slow' ? { ...made, status: 'QUEUED' } : transactions.at(-1);
  }

  const trackOf = (number) => ({
    carrier: 'usps',
    tracking_number: number,
    messages: [],
    tracking_history: [],
    tracking_status: scans.get(number) ?? null,
  });
  const simulator = new Simulator({
    'POST /shipments': guarded(201, quote),
    'POST /transactions': (request) => simulator.buysAfter.then(() => guarded(201, buy)(request)),
    'GET /transactions': guarded(200, ({ query }) => ({
      next: null,
      results: transactions.filter(({ rate }) => !query.rate || rate === query.rate),
    })),
    'GET /transactions/:id': guarded(200, ({ params }) =>
      found(transactions.find(({ object_id }) => object_id === params.id)),
    ),
    'GET /tracks/:carrier/:number': guarded(200, ({ params }) =>
      found(['usps', 'ups'].includes(params.carrier) ? trackOf(params.number) : undefined),
    ),
  });
  return Object.assign(simulator, {
    transactions,
    /** Purchases wait for this. */
    buysAfter: Promise.resolve(),
    /** Gives the webhook for the scan, as a request to send. */
    scan(number, status, status_date, code) {
      scans.set(number, {
        ...object(),
        status,
        status_date,
        status_details: `Scanned as ${status}`,
        substatus: code && { code, text: code, action_required: false },
      });
      const body = JSON.stringify({ event: 'track_updated', test: true, data: trackOf(number) });
      const signature = createHmac('sha256', SHIPPO.webhook_secret)
        .update(`1700000000.${body}`)
        .digest('hex');
      return { body, headers: { 'shippo-auth-signature': `t=1700000000,v1=${signature}` } };
    },
  });
}
