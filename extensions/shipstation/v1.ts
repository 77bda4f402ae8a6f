import { refuse, vendorHttp, type ActivityContext } from 'pawl/extension';
import { carrier } from './carrier.js';

export const TABLES = `
  create table shipstation_order (
    provider text not null,
    order_id uuid not null,
    channel text not null,
    shipstation_id bigint,
    status text,
    digest text,
    busy_until timestamptz,
    created_at timestamptz not null default now(),
    synced_at timestamptz,
    primary key (provider, order_id)
  );
  create index on shipstation_order (order_id);
  create index on shipstation_order (provider, shipstation_id);
  create table shipstation_poll (
    provider text not null,
    channel text not null,
    polled_at timestamptz not null,
    primary key (provider, channel)
  )`;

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
