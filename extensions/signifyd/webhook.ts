import { hasHmac, readJson, type Route, z } from 'pawl/extension';
import type { Config } from './config.js';
import { decisionReply, verdictOf } from './decision.js';

/** Signifyd's console signs its test messages with this key, which everyone knows. */
const TEST_KEY = 'ABCDE';

export const receive: Route<Config> = async ({ body, headers }, { config, giveFraudVerdict }) => {
  const header = (name: string) => headers[`signifyd-${name}`] ?? headers[`x-signifyd-${name}`];
  const isSignedWith = (key: string) => hasHmac(body, header('sec-hmac-sha256'), { key, encoding: 'base64' });
  if (header('topic') === 'cases/test' && isSignedWith(TEST_KEY)) return;
  if (!isSignedWith(config.api_key)) return { status: 401, body: 'The signature is wrong.' };

  // Other topics carry no decision.
  if (!readJson(body, z.looseObject({})).decision) return;
  const event = readJson(body, decisionReply);
  const verdict = verdictOf(event, config);
  if (verdict) await giveFraudVerdict(event.orderId, verdict);
  return { status: 200 };
};
