import { isIP } from 'node:net';
import { reject, Simulator } from './server.js';

export const IP = 'GET /api/json/ip/:key/:ip';
export const EMAIL = 'GET /api/json/email/:key/:email';
export const REPORT = 'GET /api/json/report/:key';

const KEY = 'ipqs-private-key';

/** IPQS refuses with status 200. */
const refuse = (message) => reject(200, { success: false, message, request_id: 'refused' });

/** `findings` has, by IP address or email, what differs from a clean one. */
export function ipqsSimulator() {
  const findings = new Map();
  const known = new Set();
  const check = ({ params, query }, strictest) => {
    if (params.key !== KEY) refuse(`Invalid or unauthorized key ${params.key}.`);
    if (Number(query.strictness) > strictest) refuse('Invalid strictness.');
  };
  const answer = (subject, clean) => {
    const request_id = `request-${known.size}`;
    known.add(request_id);
    return { json: { success: true, message: 'Success', request_id, ...clean, ...findings.get(subject) } };
  };
  const simulator = new Simulator({
    [IP](request) {
      check(request, 3);
      if (!isIP(request.params.ip)) refuse('Invalid IPv4 address, IPv6 address or hostname.');
      return answer(request.params.ip, { fraud_score: 0, proxy: false, country_code: 'US', ISP: 'N/A' });
    },
    [EMAIL](request) {
      check(request, 2);
      return answer(request.params.email, { fraud_score: 0, valid: true, disposable: false });
    },
    [REPORT](request) {
      check(request, 0);
      if (!known.has(request.query.request_id)) refuse('Invalid request ID.');
      return { json: { success: true, message: 'Success', request_id: 'report' } };
    },
  });
  return Object.assign(simulator, {
    findings,
    config: () => ({ api_key: KEY, base_url: `${simulator.url}/api` }),
  });
}
