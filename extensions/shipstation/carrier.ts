import {
  parcelOf,
  sum,
  VendorError,
  vendorHttp,
  z,
  type ShippingCarrierStrategy,
  type VendorHttp,
} from 'pawl/extension';
import { config, type Config } from './config.js';

const carriersReply = z.object({
  carriers: z.array(z.object({ carrier_id: z.string() })),
  pages: z.int().nullish(),
});

const charge = z.object({ currency: z.string().toUpperCase(), amount: z.number() });
const estimate = z.object({
  service_code: z.string().min(1),
  service_type: z.string().nullish(),
  carrier_friendly_name: z.string().nullish(),
  package_type: z.string().nullish(),
  delivery_days: z.int().min(0).nullish().catch(undefined),
  validation_status: z.string().nullish(),
  error_messages: z.array(z.unknown()).nullish(),
  shipping_amount: charge,
  insurance_amount: charge.nullish(),
  confirmation_amount: charge.nullish(),
  other_amount: charge.nullish(),
});
// A carrier that cannot quote is listed too, without a service or a price.
const estimatesReply = z.array(estimate.nullable().catch(null));

async function carrierIds(call: VendorHttp): Promise<string[]> {
  const ids: string[] = [];
  for (let page = 1, pages = 1; page <= pages; page++) {
    const answer = await call({
      path: '/v2/carriers',
      query: page > 1 ? { page } : {},
      reply: carriersReply,
    });
    ids.push(...answer.carriers.map(({ carrier_id }) => carrier_id));
    pages = answer.pages ?? 1;
  }
  if (ids.length === 0)
    throw new VendorError('The ShipStation account has no carriers.', { retryable: false });
  return ids;
}

function rateOf(rate: z.output<typeof estimate>, currency: string) {
  const charges = [
    rate.shipping_amount,
    rate.insurance_amount,
    rate.confirmation_amount,
    rate.other_amount,
  ].flatMap((part) => (part?.amount ? [part] : []));
  const amount = sum(charges.map((part) => String(part.amount)));
  const isValid = rate.validation_status !== 'invalid' && !rate.error_messages?.length && amount.gt(0);
  // The prices of a carrier's own envelopes and boxes hold only where the goods fit in them.
  const isOwnPackaging = (rate.package_type ?? 'package') === 'package';
  if (!isValid || !isOwnPackaging || charges.some((part) => part.currency !== currency)) return [];
  return {
    service: rate.service_code,
    name: rate.service_type || `${rate.carrier_friendly_name ?? ''} ${rate.service_code}`.trim(),
    amount: amount.toString(),
    transitDays: rate.delivery_days ?? undefined,
  };
}

export const carrier: ShippingCarrierStrategy<Config> = {
  name: 'shipstation',
  config,
  async rates({ address, items }, { config: settings, channel, signal }) {
    const call = vendorHttp({
      vendor: 'ShipStation',
      baseUrl: settings.base_url,
      headers: { 'api-key': settings.api_key },
      signal,
    });
    const { pounds, inches } = parcelOf(items);
    const estimates = await call({
      path: '/v2/rates/estimate',
      json: {
        carrier_ids: settings.carrier_ids ?? (await carrierIds(call)),
        from_country_code: settings.origin_country,
        from_postal_code: settings.origin_postal_code,
        from_city_locality: settings.origin_city,
        from_state_province: settings.origin_state,
        to_country_code: address.country,
        to_postal_code: address.postalCode,
        to_city_locality: address.city,
        to_state_province: address.state ?? '',
        weight: { value: pounds, unit: 'pound' },
        dimensions: inches && { unit: 'inch', ...inches },
        address_residential_indicator: 'unknown',
        ship_date: `${new Date().toISOString().slice(0, 10)}T00:00:00Z`,
      },
      reply: estimatesReply,
    });
    return estimates.flatMap((rate) => (rate ? rateOf(rate, channel.currency) : []));
  },
};
