import {
  Decimal,
  toPounds,
  type Consignment,
  type ShippingCarrierStrategy,
  type StrategyContext,
} from 'pawl/extension';
import { quoteFreight } from './client.js';
import { config, type Config } from './config.js';
import { KNOWN_CARRIERS } from './known-carriers.js';
import { palletsFor } from './pallets.js';

/** Undefined where freight is not offered at all. Priority1 names no currency, and prices in dollars. */
function freightOf(
  { address, items, weightGrams }: Consignment,
  { config: settings, channel }: StrategyContext<Config>,
) {
  const isServed = address.country === 'US' && channel.currency === 'USD';
  return isServed && toPounds(weightGrams) >= settings.min_weight ? palletsFor(items, settings) : undefined;
}

export const allowedCarriers = ({ allowed_carriers }: Config): string[] =>
  allowed_carriers.toUpperCase().match(/[A-Z]+/g) ?? [];

const levelName = (level: string) =>
  /^(STD|STANDARD)?$/i.test(level) ? '' : ` (${level.toLowerCase().replaceAll('_', ' ')})`;

export const carrier: ShippingCarrierStrategy<Config> = {
  name: 'priority1',
  config,
  timeoutMs: ({ api_timeout }) => api_timeout * 1000,

  async rates(consignment, context) {
    const { config: settings, signal } = context;
    const pallets = freightOf(consignment, context);
    if (!pallets) return [];
    const destination = consignment.address.postalCode.slice(0, 5);
    const allowed = allowedCarriers(settings);
    return (await quoteFreight(settings, [settings.origin_postal_code, destination], pallets, signal))
      .filter(({ carrierCode }) => allowed.length === 0 || allowed.includes(carrierCode))
      .map(({ carrierCode, carrierName, serviceLevel, transitDays, rateQuoteDetail }) => ({
        service: serviceLevel ? `${carrierCode}.${serviceLevel}` : carrierCode,
        name: (carrierName || KNOWN_CARRIERS[carrierCode] || carrierCode) + levelName(serviceLevel ?? ''),
        amount: new Decimal(rateQuoteDetail.total).toString(),
        transitDays:
          typeof transitDays === 'number' ? transitDays + settings.transit_days_padding : undefined,
      }))
      .filter((rate, index, all) => all.findIndex(({ service }) => service === rate.service) === index)
      .slice(0, settings.max_rates || undefined);
  },

  fallback(consignment, context) {
    const { fallback_enabled, fallback_rate: amount, fallback_label: name } = context.config;
    return fallback_enabled && freightOf(consignment, context) ? [{ amount, name }] : [];
  },
};
