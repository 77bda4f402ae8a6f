import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { basicAuth, reject, Simulator } from './server.js';

export const SALE = 'POST /v3/orders/events/sales';
export const DECISION = 'GET /v3/orders/:id/decision';
export const CHARGEBACK = 'POST /v3/orders/events/chargebacks';

const KEY = 'test-key';

const address = z.object({
  streetAddress: z.string(),
  postalCode: z.string(),
  countryCode: z.string().length(2),
});
const sale = z.object({
  orderId: z.string(),
  coverageRequests: z.array(z.enum(['FRAUD', 'INR', 'SNAD', 'ALL', 'NONE'])),
  purchase: z.object({
    createdAt: z.iso.datetime(),
    orderChannel: z.enum(['WEB', 'PHONE']),
    totalPrice: z.number(),
    currency: z.string().length(3),
    confirmationEmail: z.email(),
    products: z
      .array(z.object({ itemName: z.string(), itemPrice: z.number(), itemQuantity: z.int() }))
      .min(1),
    shipments: z.array(z.object({ destination: z.object({ fullName: z.string(), address }) })),
  }),
  device: z.object({ clientIpAddress: z.ipv4().or(z.ipv6()) }).optional(),
  transactions: z.array(
    z.object({
      transactionId: z.string(),
      gatewayStatusCode: z.enum(['SUCCESS', 'PENDING', 'FAILURE']),
      paymentMethod: z.enum(['CREDIT_CARD', 'ACH', 'GIFT_CARD', 'STORE_CREDIT']),
      amount: z.number(),
    }),
  ),
});
const chargeback = z.object({
  orderId: z.string(),
  chargebackId: z.string().max(256),
  chargeback: z.object({ amount: z.object({ amount: z.number(), currencyCode: z.string().length(3) }) }),
});

const fail = (status, ...messages) => reject(status, { messages, traceId: 'trace', errors: {} });

function admit({ headers, json }, shape = z.unknown()) {
  if (headers.authorization !== basicAuth(KEY)) fail(401, 'Unauthorized');
  const { error } = shape.safeParse(json);
  if (error) fail(400, error.message);
  return json;
}

/** `at` is the minute of the decision. */
export const decision = (checkpointAction, { score = 900, at = 0 } = {}) => ({
  createdAt: new Date(Date.UTC(2030, 0, 1, 0, at)).toISOString(),
  checkpointAction,
  checkpointActionReason: 'Policy',
  score,
});

/** `onSale(sale)` gives the decision that the reply has, if any. `decisions` has each order's for look-ups. */
export function signifydSimulator() {
  const decisions = new Map();
  const chargebacks = new Set();
  const view = (orderId, made = decisions.get(orderId)) => ({ signifydId: 7, orderId, decision: made });
  const simulator = Object.assign(
    new Simulator({
      async [SALE](request) {
        const { orderId } = admit(request, sale);
        if (decisions.has(orderId)) fail(409, 'The order exists');
        decisions.set(orderId, undefined);
        const made = await simulator.onSale(request.json);
        if (made) decisions.set(orderId, made);
        return { status: 201, json: view(orderId, made ?? null) };
      },
      [DECISION](request) {
        admit(request);
        return decisions.has(request.params.id) ? { json: view(request.params.id) } : fail(404, 'No order');
      },
      [CHARGEBACK](request) {
        const { orderId, chargebackId } = admit(request, chargeback);
        if (!decisions.has(orderId)) fail(404, 'No order');
        if (chargebacks.has(chargebackId)) fail(409, 'The chargeback exists');
        chargebacks.add(chargebackId);
        return { status: 201, json: { chargebackId } };
      },
    }),
    {
      decisions,
      onSale: (_sale) => undefined,
      config: () => ({ api_key: KEY, base_url: simulator.url }),
      /** Gives the status of the answer. */
      async notify(url, orderId, made, { key = KEY, topic = 'ORDER_CHECKPOINT_ACTION_UPDATE' } = {}) {
        // With spaces, so that only the raw body has this signature.
        const body = JSON.stringify(view(orderId, made), null, 1);
        const signature = createHmac('sha256', key).update(body).digest('base64');
        const headers = { 'signifyd-sec-hmac-sha256': signature, 'signifyd-topic': topic };
        return (await fetch(url, { method: 'POST', headers, body })).status;
      },
    },
  );
  return simulator;
}
