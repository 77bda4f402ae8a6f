import { createHmac, randomUUID } from 'node:crypto';
import { reject, Simulator } from './server.js';

export const AFTERSHIP = { api_key: 'aftership-key', webhook_secret: 'secret' };
export const CREATE = 'POST /tracking/2026-07/trackings';
export const LIST = 'GET /tracking/2026-07/trackings';

const fail = (status, code) => reject(status, { meta: { code, message: 'Refused.' }, data: {} });
const guarded = (status, answer) => (request) =>
  request.headers['as-api-key'] === AFTERSHIP.api_key
    ? { status, json: { meta: { code: status }, data: answer(request) } }
    : fail(401, 401);

export const signed = (body) => ({
  body,
  headers: {
    'aftership-hmac-sha256': createHmac('sha256', AFTERSHIP.webhook_secret).update(body).digest('base64'),
  },
});

/** It detects a carrier only from numbers that start with 1Z, and lists one record to a page. */
export function afterShipSimulator() {
  const trackings = new Map();
  let clock = Date.now();
  const tick = () => new Date((clock += 1000)).toISOString().replace(/\.\d+Z/, '+00:00');

  function create({ json: { tracking_number: number, slug, ...rest } }) {
    if (!/^[A-Z\d._/-]{4,100}$/.test(number ?? '')) fail(400, 4005);
    if (slug && !['ups', 'usps', 'fedex', 'ontrac'].includes(slug)) fail(400, 4010);
    if (!slug && !number.startsWith('1Z')) fail(400, 4012);
    if (trackings.has(number)) fail(400, 4003);
    const record = {
      ...rest,
      id: randomUUID(),
      tracking_number: number,
      slug: slug ?? 'ups',
      tag: 'Pending',
      checkpoints: [],
    };
    trackings.set(number, {
      ...record,
      updated_at: tick(),
      courier_tracking_link: `https://carrier.example/${number}`,
    });
    return trackings.get(number);
  }

  function list({ query: { tracking_numbers, cursor = '0' } }) {
    const numbers = tracking_numbers.split(',');
    if (numbers.length > 50) fail(400, 4001);
    const found = numbers.flatMap((number) => trackings.get(number) ?? []);
    const next = Number(cursor) + 1;
    return {
      trackings: found.slice(next - 1, next),
      pagination: { total: found.length, next_cursor: `${next}`, has_next_page: next < found.length },
    };
  }

  return Object.assign(new Simulator({ [CREATE]: guarded(201, create), [LIST]: guarded(200, list) }), {
    trackings,
    /** Gives the webhook for the update, as a request to send. */
    update(number, tag, rest = {}) {
      const msg = Object.assign(trackings.get(number), { tag, updated_at: tick(), ...rest });
      msg.checkpoints.push({ message: `Scanned as ${tag}` });
      return signed(JSON.stringify({ event: 'tracking_update', event_id: randomUUID(), msg }, null, 1));
    },
  });
}
