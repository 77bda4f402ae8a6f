import assert from 'node:assert/strict';
import { secretKeys } from '../../../shared/extensions/config.js';
import { Simulator } from '../../simulators/server.js';
import { BUNDLED } from '../../support/schema-file.js';

// Every bundled extension, carrier and gateway that has a secret, with planted ones and a vendor that repeats them.

const PLANTED = /planted-key-[\w-]+/g;
const AWS = { aws_region: 'us-east-1', aws_access_key_id: 'AKIAEXAMPLE' };
const SENDER = { default_from_email: 'shop@store.example' };
const ORIGIN = {
  origin_postal_code: '80202',
  origin_city: 'Denver',
  origin_state: 'CO',
  origin_street: '1 Dock St',
};

/** Each takes those that its schema has. */
const PLAIN_SETTINGS = {
  ...AWS,
  ...SENDER,
  ...ORIGIN,
  account_id: '1',
  account_sid: `AC${'0'.repeat(32)}`,
  api_key: 'a-public-key',
  api_login_id: 'login',
  app_key: 'app',
  client_id: 'pawl',
  customer_branch: 'branch',
  from_number: '+15125550100',
  realm: 'staff',
  s3_bucket: 'uploads',
  s3_region: 'us-east-1',
  shop_domain: 'shop.example.com',
  wsid: 'wsid',
};

/** It refuses everything, and quotes the keys that it was sent in each vendor's shape of an error. */
export function echoingVendor() {
  const echoed = new Set();
  const simulator = new Simulator({
    '*'({ url, headers, text }) {
      const basic = Buffer.from(headers.authorization?.match(/^Basic (.*)/)?.[1] ?? '', 'base64');
      const keys = `${url} ${JSON.stringify(headers)} ${basic} ${text}`.match(PLANTED) ?? [];
      for (const key of keys) echoed.add(key);
      const said = `Refused: ${keys.join(' and ')}`;
      const json = {
        ...Object.fromEntries(
          ['Error', 'error', 'message', 'detail', 'error_description'].map((key) => [key, said]),
        ),
        code: 21211,
        success: false,
        errors: [{ message: said }],
        messages: { resultCode: 'Error', message: [{ code: 'E00007', text: said }] },
      };
      // IPQS and Authorize.net refuse with status 200.
      return { status: /^\/(json|xml)\//.test(url) ? 200 : 400, json };
    },
  });
  return Object.assign(simulator, { echoed });
}

function plantedConfig(name, schema, url) {
  const keys = Object.keys(schema.shape);
  const addresses = keys.filter((key) => /(url|endpoint)$/.test(key));
  assert.ok(addresses.length > 0, `${name} has no address to point at the simulator`);
  return Object.fromEntries([
    ...Object.entries(PLAIN_SETTINGS).filter(([key]) => keys.includes(key)),
    ...addresses.map((key) => [key, url]),
    ...secretKeys(schema).map((key) => [key, `planted-key-${name}-${key}`]),
  ]);
}

/** A store file with a channel for each, of its name. */
export function plantedVendors(url) {
  const file = { channels: [], shippingProviders: [], shippingMethods: [], paymentMethods: [] };
  const hasSecrets = (schema) => schema && secretKeys(schema).length > 0;
  for (const { manifest, strategies = {} } of BUNDLED) {
    const { name, config_schema: schema } = manifest;
    const [carrier, gateway] = [strategies.shippingCarrier?.[0], strategies.paymentProcess?.[0]];
    const owner = [schema, carrier?.config, gateway?.config].find(hasSecrets);
    if (!owner) continue;
    const config = plantedConfig(name, owner, url);
    const entry = { code: name, channels: [name] };
    file.channels.push({ code: name, extensions: { [name]: owner === schema ? config : true } });
    if (owner === gateway?.config) file.paymentMethods.push({ ...entry, gateway: gateway.name, config });
    if (owner !== carrier?.config) continue;
    file.shippingProviders.push({ ...entry, carrierCode: carrier.name, config });
    file.shippingMethods.push({ ...entry, provider: name });
  }
  return file;
}

export const keysIn = (file) => JSON.stringify(file).match(PLANTED);
