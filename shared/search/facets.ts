import { Decimal, minorDigits, type Amount } from '../money/money.js';

export const TERM_FACETS = ['category', 'collection', 'brand'] as const;
export type TermFacet = (typeof TERM_FACETS)[number];

/** An engine gives the commonest values, up to this many in all. */
export const MAX_FACET_VALUES = 1000;

export const termFacet = (kind: TermFacet, slug: string): string => `${kind}:${slug}`;
export const traitFacet = (key: string, value: string): string => `trait:${JSON.stringify([key, value])}`;

export function readFacet(
  facet: string,
): { kind: TermFacet; slug: string } | { kind: 'trait'; key: string; value: string } {
  const colon = facet.indexOf(':');
  const [kind, rest] = [facet.slice(0, colon) as TermFacet | 'trait', facet.slice(colon + 1)];
  if (kind !== 'trait') return { kind, slug: rest };
  const [key, value] = JSON.parse(rest) as [string, string];
  return { kind, key, value };
}

/** Where each price range starts, in minor units. They are fixed, so they say nothing of any one price. */
export const PRICE_BANDS = [0, 1000, 2500, 5000, 10_000, 25_000, 50_000, 100_000];

export const bandOf = (price: number): number => PRICE_BANDS.findLastIndex((start) => price >= start);

/** Whole numbers compare exactly in every engine. They are only ever sorted and filtered by, never charged. */
export function minorUnits(amount: Amount, currency: string, round: 'floor' | 'ceil' = 'floor'): number {
  const units = new Decimal(amount).times(10 ** minorDigits(currency));
  return Math.min(units[round]().toNumber(), Number.MAX_SAFE_INTEGER);
}

export const fromMinorUnits = (units: number, currency: string): Decimal =>
  new Decimal(units).div(10 ** minorDigits(currency));
