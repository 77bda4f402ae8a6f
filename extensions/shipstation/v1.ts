import { refuse, vendorHttp, type ActivityContext } from 'pawl/extension';
import { carrier } from './carrier.js';

/** The v1 API, with the provider's credentials. */
export function v1Of(provider: string, { providersOf, signal }: ActivityContext) {
  const settings = providersOf(carrier).find(({ code }) => code === provider)?.config;
  if (!settings?.v1_api_key)
    refuse('INVALID_STATE', `The provider ${provider} is off, or has no v1 credentials.`);
  const credentials = Buffer.from(`${settings.v1_api_key}:${settings.v1_api_secret}`).toString('base64');
  return vendorHttp({
    vendor: 'ShipStation',
    baseUrl: settings.v1_base_url,
    headers: { authorization: `Basic ${credentials}` },
    retryAfterHeader: 'x-rate-limit-reset',
    signal,
  });
}

/** The v1 API's times are on a Pacific wall clock. Sweden's format is the one that it takes. */
export const pacificTime = (instant: string | number): string =>
  new Date(instant).toLocaleString('sv-SE', { timeZone: 'America/Los_Angeles' });
