import { hasHmac, readJson, text, z, type Route } from 'pawl/extension';
import type { Config } from './config.js';
import { parcelRecord } from './records.js';

const update = z.object({ event_id: text(), msg: parcelRecord });

export const webhook: Route<Config> = async ({ body, headers }, { config, startWorkflow }) => {
  const key = config.webhook_secret;
  if (!key || !hasHmac(body, headers['aftership-hmac-sha256'], { key, encoding: 'base64' }))
    return { status: 401, body: 'The signature is wrong, or no webhook_secret is set.' };
  const { event_id: id, msg } = readJson(body, update);
  await startWorkflow('recordUpdate', msg, { id });
};
