import {
  Decimal,
  parcelOf,
  VendorError,
  type Address,
  type Parcel,
  type ShippingCarrierStrategy,
} from 'pawl/extension';
import type { Rate } from 'shippo';
import { callShippo, TIMEOUT_MS } from './client.js';
import { config, type Config } from './config.js';

const isPrice = (amount: string) => /^\d+(\.\d+)?$/.test(amount) && !new Decimal(amount).isZero();

/** Shippo's rates for one parcel, cheapest first. */
export async function quoteParcel(
  settings: Config,
  to: Address,
  { pounds, inches }: Parcel,
  signal: AbortSignal,
): Promise<Rate[]> {
  const { rates, status } = await callShippo(settings, signal, (shippo) =>
    shippo.shipments.create({
      async: false,
      addressFrom: {
        name: settings.origin_name,
        street1: settings.origin_street,
        city: settings.origin_city,
        state: settings.origin_state,
        zip: settings.origin_postal_code,
        country: settings.origin_country,
        phone: settings.origin_phone,
        email: settings.origin_email,
      },
      addressTo: {
        name: to.name,
        street1: to.line1,
        street2: to.line2,
        city: to.city,
        state: to.state,
        zip: to.postalCode,
        country: to.country,
      },
      parcels: [
        {
          length: String(inches?.length ?? settings.parcel_length),
          width: String(inches?.width ?? settings.parcel_width),
          height: String(inches?.height ?? settings.parcel_height),
          distanceUnit: 'in',
          weight: String(pounds),
          massUnit: 'lb',
        },
      ],
    }),
  );
  if (status !== 'SUCCESS' && rates.length === 0)
    throw new VendorError(`Shippo's rates ended as ${status}.`, { retryable: true });
  return rates
    .filter(({ amount, servicelevel }) => isPrice(amount) && servicelevel.token)
    .sort((a, b) => new Decimal(a.amount).comparedTo(b.amount));
}

export const carrier: ShippingCarrierStrategy<Config> = {
  name: 'goshippo',
  config,
  timeoutMs: () => TIMEOUT_MS,
  async rates({ address, items }, { config: settings, channel: { currency }, signal }) {
    return (await quoteParcel(settings, address, parcelOf(items), signal)).flatMap((rate) => {
      const amount =
        rate.currency === currency ? rate.amount : rate.currencyLocal === currency && rate.amountLocal;
      if (!amount || !isPrice(amount)) return [];
      const { token, name } = rate.servicelevel;
      return {
        service: token,
        name: `${rate.provider} ${name ?? token}`,
        amount,
        transitDays: rate.estimatedDays,
      };
    });
  },
};
