import { addressText, type Address } from '../addresses/address.js';

interface LocationDetails {
  code: string;
  name: string;
  address?: Address;
  taxExempt: boolean;
}

/** The part of an account that its own admins can ask to change. */
export interface AccountDetails {
  name: string;
  taxId?: string;
  taxExempt: boolean;
  locations: LocationDetails[];
}

/** Holds only what is to change, so that approving it leaves alone what staff have edited meanwhile. */
export interface DetailsChange extends Partial<Omit<AccountDetails, 'locations'>> {
  locations: Array<Partial<LocationDetails> & { code: string }>;
  removeLocations: string[];
}

/** A text is missing where there is no such thing, such as a location before it is added. */
export interface Difference {
  subject: string;
  before?: string;
  current?: string;
  after?: string;
}

function applied(details: AccountDetails, { locations, removeLocations, ...own }: DetailsChange) {
  const places = new Map(details.locations.map((location) => [location.code, location]));
  for (const { code, ...change } of locations)
    places.set(code, { code, name: code, taxExempt: false, ...places.get(code), ...change });
  for (const code of removeLocations) places.delete(code);
  return { ...details, ...own, locations: [...places.values()] };
}

const locationText = ({ name, address, taxExempt }: LocationDetails) =>
  [
    name,
    address && addressText(address),
    address?.county && `County: ${address.county}`,
    taxExempt && 'Tax exempt',
  ]
    .filter(Boolean)
    .join('\n');

const textsOf = ({ name, taxId, taxExempt, locations }: AccountDetails) =>
  new Map<string, string | undefined>([
    ['Name', name],
    ['Tax ID', taxId],
    ['Tax exemption', taxExempt ? 'Exempt' : 'Not exempt'],
    ...locations.map((location) => [`Location ${location.code}`, locationText(location)] as const),
  ]);

/** All that differs among the account as it was, as it is, and as the change would leave it. */
export function differencesOf(before: AccountDetails, change: DetailsChange, current = before): Difference[] {
  const [was, is, will] = [textsOf(before), textsOf(current), textsOf(applied(current, change))];
  return [...new Set([...was.keys(), ...is.keys(), ...will.keys()])]
    .map((subject) => ({
      subject,
      before: was.get(subject),
      current: is.get(subject),
      after: will.get(subject),
    }))
    .filter((row) => row.before !== row.current || row.current !== row.after);
}

export const isOutdated = (differences: Difference[]): boolean =>
  differences.some(({ before, current }) => before !== current);
