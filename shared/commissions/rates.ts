import { Decimal } from '../money/money.js';
import type { CommissionCalculationStrategy, RepRate } from '../strategies/commission.js';

const specificity = ({ rep, category }: RepRate) => (category ? 2 : 0) + (rep ? 1 : 0);

/** The most specific rate. Where a product's categories offer several, the highest. */
const rateFor = (rates: RepRate[], categories: string[]): RepRate | undefined =>
  rates
    .filter(({ category }) => !category || categories.includes(category))
    .sort((a, b) => specificity(b) - specificity(a) || new Decimal(b.percent).comparedTo(a.percent))[0];

export const repRates: CommissionCalculationStrategy = {
  name: 'rep_rates',
  calculate: ({ items, rates }) =>
    items.map(({ base, categories }) => {
      const percent = rateFor(rates, categories)?.percent ?? '0';
      return { percent, amount: new Decimal(base).times(percent).div(100).toString() };
    }),
};
