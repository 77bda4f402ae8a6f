import { iso31661, iso31662 } from 'iso-3166';
import { placeKey } from './address.js';

const COUNTRIES = new Map<string, string>([
  ...iso31661.flatMap(({ alpha2, alpha3, name }) =>
    [alpha2, alpha3, name].map((spelling) => [placeKey(spelling), alpha2] as const),
  ),
  // In everyday use, though not in ISO 3166.
  ['uk', 'GB'],
  ['unitedkingdom', 'GB'],
  ['unitedstates', 'US'],
  ['xk', 'XK'],
]);

const SUBDIVISIONS = [
  ...iso31662,
  { code: 'US-AA', name: 'Armed Forces Americas' },
  { code: 'US-AE', name: 'Armed Forces Europe' },
  { code: 'US-AP', name: 'Armed Forces Pacific' },
];

const STATES = new Map<string, string>();
for (const { code, name } of SUBDIVISIONS) {
  const [country, state] = [code.slice(0, 2), code.slice(3)];
  for (const spelling of [name, code, state]) STATES.set(`${country}:${placeKey(spelling)}`, state);
}

/** Where post cannot be delivered, nor tax worked out, without the state. */
export const needsState = (country: string): boolean => ['US', 'CA', 'AU'].includes(country);

export const findCountry = (spelling: string): string | undefined => COUNTRIES.get(placeKey(spelling));

/** Reads `WA`, `wa`, `Washington` and `US-WA` alike. */
export const findState = (country: string, spelling: string): string | undefined =>
  STATES.get(`${country}:${placeKey(spelling)}`);

export function listCountries() {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name, 'en');
  const statesOf = (country: string) =>
    SUBDIVISIONS.filter(({ code }) => code.startsWith(`${country}-`)).sort(byName);
  return [...new Set(COUNTRIES.values())]
    .map((code) => ({ code, name: names.of(code)!, states: needsState(code) ? statesOf(code) : [] }))
    .sort(byName);
}

/** Reads `US` or `US-UT`. */
export function readPlace(text: string): { country: string; state?: string } | undefined {
  const [, first = '', rest] = /^([^-]*)(?:-(.+))?$/.exec(text.trim()) ?? [];
  const country = findCountry(first);
  const state = country && rest && findState(country, rest);
  return country && (!rest || state) ? { country, state } : undefined;
}
