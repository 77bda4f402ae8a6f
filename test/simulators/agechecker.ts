// AgeChecker.Net's server API and popup, with the people of its Developer Mode.
import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { reject, Simulator, type Received } from './server.js';

const SITE_KEY = 'site-key';
export const OTHER_SITE_KEY = 'other-site-key';
const SECRET = 'agechecker-account-secret';
/** What applies where a request has no `min_age`. */
const DASHBOARD_AGE = 18;
/** The dashboard's rules for states. */
const REGIONS = { UT: 'location_blocked', WY: 'verification_disabled' };
const FIRST_STATUS = { JANE: 'photo_id', FRANK: 'photo_id', SIGNE: 'signature', PHIL: 'phone_validation' };

const filled = z.string().min(1);
const options = z.strictObject({
  min_age: z.int().min(18).max(75).optional(),
  metadata: z
    .record(z.string().max(25), z.string().max(250))
    .refine((pairs) => Object.keys(pairs).length <= 10)
    .optional(),
});
const sessionRequest = z.strictObject({
  key: filled,
  secret: filled.optional(),
  options: options.optional(),
});
const createRequest = sessionRequest.extend({
  session: filled.optional(),
  options: options.extend({ customer_ip: filled.optional() }).optional(),
  data: z.strictObject({
    first_name: filled,
    last_name: filled,
    address: filled,
    city: filled,
    state: z.string().length(2),
    zip: filled,
    country: z.string().length(2),
    dob_day: z.int().min(1).max(31),
    dob_month: z.int().min(1).max(12),
    dob_year: z.int(),
    email: filled.optional(),
  }),
});

// A form in place of the real popup's steps.
const POPUP = `(() => {
  const origin = new URL(document.currentScript.src).origin;
  window.AgeCheckerAPI = {
    show(uuid) {
      const config = window.AgeCheckerConfig;
      const dialog = document.body.appendChild(document.createElement('dialog'));
      const fields = '<label>Full name <input name="name"></label><label>Date of birth <input name="born"></label>';
      dialog.setAttribute('aria-label', 'Age check');
      dialog.innerHTML = '<form>' + (uuid ? '<button>Upload ID</button>' : fields + '<button>Verify</button>') + '</form>';
      dialog.onclose = () => (dialog.remove(), config.onclosed?.());
      dialog.onsubmit = async (event) => {
        event.preventDefault();
        const body = JSON.stringify({ ...Object.fromEntries(new FormData(event.target)), uuid, key: config.key, session: config.session });
        config.onstatuschanged?.(await (await fetch(origin + '/popup', { method: 'POST', body })).json());
        dialog.close();
      };
      dialog.showModal();
    },
  };
  window.AgeCheckerConfig.onready?.();
})();`;

const fail = (status: number, code: string): never => reject(status, { error: { code, message: code } });
const newId = () => randomBytes(16).toString('hex');

function parse(schema, { json, headers }: Received) {
  const body = schema.safeParse(json).data ?? fail(400, 'invalid_request');
  if (![SITE_KEY, OTHER_SITE_KEY].includes(body.key)) fail(400, 'invalid_token');
  const needsSecret = body.options || schema === sessionRequest;
  if (needsSecret && (body.secret ?? headers['x-agechecker-secret']) !== SECRET) fail(401, 'invalid_secret');
  return body;
}

export class AgeChecker extends Simulator {
  readonly verifications = new Map();
  readonly #sessions = new Map();

  constructor() {
    super({
      'POST /v1/create': (request) => ({ json: this.#create(parse(createRequest, request)) }),
      'POST /v1/session/create': (request) => {
        const uuid = newId();
        this.#sessions.set(uuid, parse(sessionRequest, request));
        return { status: 201, json: { uuid } };
      },
      'GET /v1/status/:uuid': ({ params, headers }) => {
        const { status, reason, ...details } =
          this.verifications.get(params.uuid) ?? fail(404, 'uuid_not_found');
        return { json: { status, reason, ...(headers['x-agechecker-secret'] === SECRET && details) } };
      },
      'GET /popup.js': () => ({ headers: { 'content-type': 'text/javascript' }, body: POPUP }),
      'POST /popup': ({ text }) => {
        const form = JSON.parse(text);
        const json = form.uuid ? this.review(form.uuid) : this.fillInPopup(form);
        return { headers: { 'access-control-allow-origin': '*' }, json };
      },
    });
  }

  /** The extension's settings for this account. */
  get config() {
    return {
      api_key: SITE_KEY,
      account_secret: SECRET,
      base_url: this.url,
      popup_url: `${this.url}/popup.js`,
    };
  }

  /** What a visitor does in the popup, which has only the public key and perhaps a session. */
  fillInPopup({ name = 'John Doe', born = '1990-01-31', key = SITE_KEY, session = undefined } = {}) {
    const [first_name, last_name] = name.split(' ');
    const [dob_year, dob_month, dob_day] = born.split('-').map(Number);
    return this.#create({ key, session, data: { first_name, last_name, dob_year, dob_month, dob_day } });
  }

  /** The ID is uploaded, and waits for a person to look at it. */
  upload(uuid: string): void {
    this.verifications.get(uuid).status = 'pending';
  }

  review(uuid: string) {
    const found = this.verifications.get(uuid);
    const isFake = found.verification.buyer.first_name === 'FRANK';
    Object.assign(found, isFake ? { status: 'denied', reason: 'fake_id' } : { status: 'accepted' });
    return { uuid, status: found.status };
  }

  #takeSession(uuid: string, key: string) {
    const session = this.#sessions.get(uuid);
    if (session?.key !== key) fail(400, 'invalid_session');
    this.#sessions.delete(uuid);
    return session.options;
  }

  #create({ key, data, session, options: own = undefined }) {
    const { min_age = DASHBOARD_AGE, metadata } = (session ? this.#takeSession(session, key) : own) ?? {};
    const buyer = { first_name: data.first_name.toUpperCase(), last_name: data.last_name.toUpperCase() };
    const isUnderage = Date.UTC(data.dob_year + min_age, data.dob_month - 1, data.dob_day) > Date.now();
    const reason =
      REGIONS[data.state] ?? (isUnderage ? 'underage' : buyer.first_name === 'GRACE' && 'blocked');
    if (reason) return { status: 'not_created', reason };
    const [uuid, status] = [newId(), FIRST_STATUS[buyer.first_name] ?? 'accepted'];
    const verification = { buyer, created: new Date().toISOString() };
    this.verifications.set(uuid, { status, key, verification, metadata });
    return { uuid, status };
  }
}
