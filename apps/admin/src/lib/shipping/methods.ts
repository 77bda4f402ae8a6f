import type { ShippingSettingsQuery } from '$graphql';
import { formatMoney, type AmountSetting } from '$lib/format';
import { session } from '$lib/session';

export type Method = ShippingSettingsQuery['shippingMethods'][number];

export const NO_RULES = {
  countries: [] as string[],
  states: [] as string[],
  excludeStates: [] as string[],
  postalCodes: [] as string[],
  minWeightGrams: null as number | null,
  maxWeightGrams: null as number | null,
};

export const rulesOf = ({ eligibility }: Method) => ({ ...NO_RULES, ...(eligibility as object) });

/** In this channel's currency, for the core's calculators. */
export function priceOf({ provider, calculator, config }: Method): string | undefined {
  const { currency } = session().channel;
  function money(key: string) {
    const setting = (config.values as Record<string, AmountSetting | number>)[key];
    const amount = typeof setting === 'object' ? setting[currency] : setting?.toString();
    return amount && formatMoney({ amount, currency });
  }
  const [amount, threshold, base, perKg] = ['amount', 'threshold', 'base', 'per_kg'].map(money);
  if (provider) return undefined;
  if (calculator === 'by_weight') return perKg && `${base ? `${base} + ` : ''}${perKg} a kg`;
  if (calculator === 'free_above' && amount && threshold) return `${amount}, free from ${threshold}`;
  return amount;
}
