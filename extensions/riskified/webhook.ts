import { hasHmac, readJson, type Route } from 'pawl/extension';
import type { Config } from './config.js';
import { statusReply, verdictOf } from './decision.js';

export const receive: Route<Config> = async ({ body, headers }, { config, giveFraudVerdict }) => {
  if (!hasHmac(body, headers['x-riskified-hmac-sha256'], { key: config.auth_token, encoding: 'hex' }))
    return { status: 401, body: 'The signature is wrong.' };
  const notification = readJson(body, statusReply);
  const verdict = verdictOf(notification);
  if (verdict) await giveFraudVerdict(notification.order.id, verdict);
  return { status: 200 };
};
