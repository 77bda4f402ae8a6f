import * as oidc from 'openid-client';
import { VendorError, type StrategyContext } from 'pawl/extension';
import type { Config } from './config.js';

const TIMEOUT_SECONDS = 5;
const DISCOVERY_LASTS_MS = 5 * 60_000;

/** Anyone can begin a sign-on, and that must not become a request to Keycloak each time. */
const discovered = new Map<string, { metadata: oidc.ServerMetadata; until: number }>();

/** Tells an outage, which is worth another try, from a reply for the libraries to judge. */
export async function fetchFromKeycloak(url: string, options: object): Promise<Response> {
  const response = await fetch(url, options).catch(() => {
    throw new VendorError('Keycloak could not be reached.', { retryable: true });
  });
  const { status } = response;
  if (status < 500 && status !== 429) return response;
  await response.body?.cancel();
  throw new VendorError(`Keycloak answered with status ${status}.`, { retryable: true, status });
}

export async function connect({ config }: StrategyContext<Config>): Promise<oidc.Configuration> {
  const { server_url, realm, client_id, client_secret } = config;
  const issuer = new URL(`${server_url.replace(/\/+$/, '')}/realms/${encodeURIComponent(realm)}`);
  const execute = issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
  const options = { timeout: TIMEOUT_SECONDS, [oidc.customFetch]: fetchFromKeycloak };

  let known = discovered.get(issuer.href);
  if (!known || known.until < Date.now()) {
    const found = await oidc.discovery(issuer, client_id, undefined, undefined, { ...options, execute });
    known = { metadata: found.serverMetadata(), until: Date.now() + DISCOVERY_LASTS_MS };
    discovered.set(issuer.href, known);
  }
  const client = Object.assign(new oidc.Configuration(known.metadata, client_id, client_secret), options);
  for (const apply of [...execute, oidc.enableNonRepudiationChecks]) apply(client);
  return client;
}
