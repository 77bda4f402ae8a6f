import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { reject, Simulator } from './server.js';

export const DECIDE = 'POST /api/decide';
const SUBMIT = 'POST /api/submit';
export const DECISION = 'POST /api/decision';

/** The token is the demo key of Riskified's Java SDK, for which it publishes a signature. */
const CREDENTIALS = { shop_domain: 'shop.example', auth_token: '636b3045e083eddf4ea9f0b7f2ed4a26' };

const order = z.object({
  id: z.string(),
  email: z.email(),
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
  currency: z.string().length(3),
  gateway: z.string(),
  total_price: z.number(),
  browser_ip: z.string(),
  source: z.enum(['web', 'desktop_web', 'phone', 'subscription']),
  customer: z.object({ email: z.email(), first_name: z.string(), last_name: z.string() }),
  line_items: z.array(z.object({ title: z.string(), price: z.number(), quantity: z.int() })).min(1),
});
const outcome = z.object({
  id: z.string(),
  decision: z.object({
    external_status: z.enum(['approved', 'declined', 'cancelled', 'declined_fraud', 'chargeback_fraud']),
    decided_at: z.iso.datetime(),
  }),
});

const sign = (body, key = CREDENTIALS.auth_token) => createHmac('sha256', key).update(body).digest('hex');
const fail = (status, message) => reject(status, { error: { message } });

function admit({ headers, raw, json }, shape) {
  if (headers['x-riskified-shop-domain'] !== CREDENTIALS.shop_domain) fail(401, 'Unknown shop');
  if (headers['x-riskified-hmac-sha256'] !== sign(raw)) fail(401, 'Wrong signature');
  if (headers.accept !== 'application/vnd.riskified.com; version=2') fail(400, 'Unknown version');
  const { error } = shape.safeParse(json?.order);
  return error ? fail(400, error.message) : json.order;
}

/** `decide` declines an email that has "declined" in it, and approves the rest. */
export function riskifiedSimulator() {
  const known = new Set();
  const answer = (id, status) => {
    known.add(id);
    return { json: { order: { id, status, description: `Reviewed and ${status} by Riskified` } } };
  };
  const simulator = new Simulator({
    [DECIDE](request) {
      const { id, email } = admit(request, order);
      return answer(id, email.includes('declined') ? 'declined' : 'approved');
    },
    [SUBMIT]: (request) => answer(admit(request, order).id, 'submitted'),
    [DECISION](request) {
      const { id, decision } = admit(request, outcome);
      return known.has(id) ? answer(id, decision.external_status) : fail(404, 'No such order');
    },
  });
  return Object.assign(simulator, {
    config: () => ({ ...CREDENTIALS, base_url: simulator.url }),
    /** Gives the status of the answer. */
    async notify(url, changed, key = undefined) {
      const body = JSON.stringify({ order: changed }, null, 1);
      const headers = { 'x-riskified-hmac-sha256': sign(body, key) };
      return (await fetch(url, { method: 'POST', headers, body })).status;
    },
  });
}
