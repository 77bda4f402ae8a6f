import { Decimal, type Amount } from '../money/money.js';
import type { Place } from './rates.js';

/** What a rate says beside its place: what it taxes, and how it stacks. */
export interface RateRules extends Place {
  percent: Amount;
  taxCategory: string | null;
  standardOnly: boolean;
  taxesShipping: boolean;
  compound: boolean;
  priority: number | null;
}

interface Taxed {
  kind: string;
  taxCategory?: string;
}

/** Shipping and fees need a category to be taxed at all, so theirs counts only where a rate names it. */
const isStandard = ({ kind, taxCategory = 'standard' }: Taxed, rates: RateRules[]): boolean =>
  taxCategory === 'standard' || (kind !== 'item' && !rates.some((rate) => rate.taxCategory === taxCategory));

const narrowness = ({ postalCode, city, county, state }: Place): number =>
  [postalCode, city, county, state].reduce((score, part) => score * 2 + (part ? 1 : 0), 0);

/** Those of an address's rates that tax this, in the order that they are charged. */
export function ratesFor<Rate extends RateRules>(taxed: Taxed, rates: Rate[]): Rate[] {
  const standard = isStandard(taxed, rates);
  const matching = rates
    .filter((rate) =>
      rate.taxCategory ? rate.taxCategory === taxed.taxCategory : standard || !rate.standardOnly,
    )
    .filter((rate) => rate.taxesShipping || taxed.kind !== 'shipping');
  const narrowestFirst = matching.toSorted((a, b) => narrowness(b) - narrowness(a));
  return matching
    .filter(
      (rate) =>
        rate.priority === null || rate === narrowestFirst.find((rival) => rival.priority === rate.priority),
    )
    .sort((a, b) => Number(a.compound) - Number(b.compound) || (a.priority ?? 0) - (b.priority ?? 0));
}

/** Each rate as a percentage of the net amount: a compound one also taxes the unrounded tax before it. */
export function effectivePercents(rates: RateRules[]): Amount[] {
  let gross = new Decimal(100);
  return rates.map(({ percent, compound }) => {
    const effective = compound ? gross.times(percent).div(100).toString() : percent;
    gross = gross.plus(effective);
    return effective;
  });
}
