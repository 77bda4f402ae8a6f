import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { basicAuth, reject, Simulator } from './server.js';

export const REPORT = 'POST /minfraud/v2.0/transactions/report';
export const SCORE = 'POST /minfraud/v2.0/:tier';

const CREDENTIALS = { account_id: '42', license_key: 'maxmind-licence' };

const fields = (shape) => z.strictObject(shape).partial();
const text = (max = 255) =>
  z
    .string()
    .max(max)
    .regex(/^[^\n\0]*$/);
const texts = (...names) => Object.fromEntries(names.map((name) => [name, text()]));
const md5 = z.string().regex(/^[0-9a-f]{32}$/);
const address = {
  ...texts('first_name', 'last_name', 'company', 'address', 'address_2', 'city', 'postal', 'phone_number'),
  region: text(4),
  country: z.string().length(2),
  phone_country_code: z.string().regex(/^\d{1,4}$/),
};
const inputs = fields({
  device: fields({
    ip_address: z.ipv4().or(z.ipv6()),
    user_agent: text(512),
    ...texts('accept_language', 'session_id'),
  }),
  event: fields({ ...texts('transaction_id', 'shop_id'), type: z.enum(['purchase', 'account_login']) }),
  account: fields({ user_id: text(), username_md5: md5 }),
  email: fields({ address: md5.or(z.email()), domain: text() }),
  billing: fields(address),
  shipping: fields({
    ...address,
    delivery_speed: z.enum(['same_day', 'overnight', 'expedited', 'standard']),
  }),
  payment: fields({
    method: z.enum(['card', 'bank_debit']),
    processor: z.enum(['authorizenet', 'stripe', 'other']),
    was_authorized: z.boolean(),
  }),
  credit_card: fields({
    issuer_id_number: z.string().regex(/^(\d{6}|\d{8})$/),
    last_digits: z.string().regex(/^(\d{2}|\d{4})$/),
    avs_result: z.string().length(1),
    cvv_result: z.string().length(1),
    was_3d_secure_successful: z.boolean(),
  }),
  order: fields({ amount: z.number().min(0), currency: z.string().length(3), discount_code: text() }),
  shopping_cart: z.array(fields({ ...texts('item_id', 'category'), quantity: z.int(), price: z.number() })),
});
const report = fields({
  tag: z.enum(['chargeback', 'not_fraud', 'suspected_fraud', 'spam_or_abuse', 'clear']),
  minfraud_id: z.uuid(),
  notes: text(1000),
  ...texts('transaction_id', 'chargeback_code'),
});

const fail = (status, code) => reject(status, { code, error: `The simulator says ${code}.` });

function admit({ headers, raw, json }) {
  if (headers.authorization !== basicAuth(CREDENTIALS.account_id, CREDENTIALS.license_key))
    fail(401, 'AUTHORIZATION_INVALID');
  if (raw.length > 20_000) reject(403);
  if (!json) fail(400, 'JSON_INVALID');
}

/** `findings` has, by email domain, what differs from a clean reply. Each tier gives only its own part of that. */
export function maxmindSimulator() {
  const findings = new Map();
  const simulator = new Simulator({
    [REPORT](request) {
      admit(request);
      const { tag, minfraud_id, transaction_id } = request.json;
      if (!tag) fail(400, 'TAG_REQUIRED');
      if (!report.safeParse(request.json).success) fail(400, 'PARAMETER_UNKNOWN');
      if (!minfraud_id && !transaction_id) fail(400, 'TRANSACTION_ID_REQUIRED');
      return { status: 204 };
    },
    [SCORE](request) {
      admit(request);
      // As at MaxMind, a bad input is only a warning.
      const warnings = inputs.safeParse(request.json).error?.issues.map(({ path, message }) => ({
        code: 'INPUT_INVALID',
        warning: message,
        input_pointer: `/${path.join('/')}`,
      }));
      const found = { risk_score: 0.25, ...findings.get(request.json.email?.domain) };
      const { risk_score, disposition, risk_score_reasons, ...insights } = found;
      const ofTier = { score: {}, insights, factors: { ...insights, risk_score_reasons } }[
        request.params.tier
      ];
      if (!ofTier) reject(404);
      return {
        headers: { 'content-type': `application/vnd.maxmind.com-minfraud-${request.params.tier}+json` },
        json: { id: randomUUID(), risk_score, disposition, warnings, ip_address: { risk: 0.01 }, ...ofTier },
      };
    },
  });
  return Object.assign(simulator, { findings, config: () => ({ ...CREDENTIALS, base_url: simulator.url }) });
}
