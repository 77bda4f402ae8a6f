/** `country` is an ISO 3166-1 alpha-2 code. `state` is the ISO 3166-2 code without its country, where one is known. */
export interface Address {
  name: string;
  line1: string;
  line2?: string;
  city: string;
  county?: string;
  state?: string;
  postalCode: string;
  country: string;
}

/** A place's name without case, accents, punctuation or spacing, so that "St. Louis" equals "st louis". */
export const placeKey = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export const countyKey = (name: string): string => placeKey(name.replace(/\s+(county|parish|borough)$/i, ''));

/** The part of a postcode that rates are matched on: a US ZIP loses its +4. */
export function postalKey(country: string, postalCode: string): string {
  const key = placeKey(postalCode);
  return country === 'US' ? key.slice(0, 5) : key;
}

/** What tells one place from another, however it is spelt and whoever is there. */
export const addressKeys = ({ line1, city, state, postalCode, country }: Address) => [
  placeKey(line1),
  placeKey(city),
  state,
  postalKey(country, postalCode),
  country,
];

export const isSamePlace = (a: Address, b: Address): boolean =>
  addressKeys(a).join('|') === addressKeys(b).join('|');

export const addressText = ({ name, line1, line2, city, state, postalCode, country }: Address): string =>
  [name, line1, line2, [city, state, postalCode].filter(Boolean).join(' '), country]
    .filter(Boolean)
    .join('\n');
