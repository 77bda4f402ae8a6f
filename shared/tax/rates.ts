import { countyKey, placeKey, postalKey, type Address } from '../addresses/address.js';
import { Decimal, sum, type Amount } from '../money/money.js';

export interface Place {
  country: string;
  state?: string | null;
  county?: string | null;
  city?: string | null;
  postalCode?: string | null;
}

/** The key under which a rate is indexed: its narrowest place. All of a state's county rates share one. */
export function areaOf({ country, state, county, city, postalCode }: Place): string {
  if (postalCode) return `postcode:${postalKey(country, postalCode)}`;
  if (city) return `city:${placeKey(city)}`;
  if (county) return 'county';
  return state ? 'state' : 'country';
}

/** The keys under which an address's rates can be. */
export const areasOf = ({ country, city, postalCode }: Address): string[] => [
  'country',
  'state',
  'county',
  areaOf({ country, city }),
  areaOf({ country, postalCode }),
];

/** A rate applies where all that it names is true. A county that the address leaves out is not held against it. */
export const appliesAt = (rate: Place, address: Address): boolean =>
  rate.country === address.country &&
  (!rate.state || rate.state === address.state) &&
  (!rate.county || !address.county || countyKey(rate.county) === countyKey(address.county)) &&
  (!rate.city || placeKey(rate.city) === placeKey(address.city)) &&
  (!rate.postalCode ||
    postalKey(rate.country, rate.postalCode) === postalKey(address.country, address.postalCode));

export const jurisdictionOf = ({ country, state, county, city, postalCode }: Place): string =>
  [state ? `${country}-${state}` : country, county, city, postalCode].filter(Boolean).join('/');

/** Each stacked rate's tax, unrounded. Inside an inclusive price, the rates share one net amount. */
export function stackedTaxes(amount: Amount, percents: Amount[], included: boolean): Decimal[] {
  const divisor = included ? sum(percents).plus(100) : 100;
  return percents.map((percent) => new Decimal(amount).times(percent).div(divisor));
}
