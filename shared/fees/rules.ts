import { discountedAmount } from '../checkout/totals.js';
import type { QuotedLine } from '../checkout/types.js';
import { amountIn, Decimal, sum } from '../money/money.js';
import { isSelected } from '../pricing/selection.js';
import type { FeeFormula, FeeRule } from './types.js';

/** The fee on these lines, not yet rounded. It throws where the formula has no amount in the currency. */
export function feeAmount(
  { type, amount = '0', percent = '0', unitsPerBox, gramsPerBox }: FeeFormula,
  lines: QuotedLine[],
  currency: string,
): Decimal {
  const given = amountIn(amount, currency);
  if (given === undefined) throw new Error(`The fee has no amount in ${currency}`);
  const price = new Decimal(given);
  const share = sum(lines.map(discountedAmount)).times(percent).div(100);
  const shipped = lines.filter((line) => line.requiresShipping);
  const units = shipped.reduce((count, line) => count + line.quantity, 0);
  const grams = sum(shipped.map((line) => new Decimal(line.weightGrams).times(line.quantity)));

  switch (type) {
    case 'flat':
      return price;
    case 'percent':
      return share;
    case 'flat_plus_percent':
      return price.plus(share);
    case 'per_weight':
      return price.times(grams).div(1000);
    case 'per_box':
      return price.times(
        Decimal.max(
          Math.min(units, 1),
          Math.ceil(units / (unitsPerBox ?? Infinity)),
          grams.div(gramsPerBox ?? Infinity).ceil(),
        ),
      );
  }
}

/** A rule charges nothing where the order has none of its goods. */
export function feesByRules(rules: FeeRule[], lines: QuotedLine[], currency: string) {
  return rules.flatMap((rule) => {
    const selected = lines.filter((line) => isSelected(rule, line));
    const { code, name, taxCategory } = rule;
    return selected.length > 0
      ? [{ code, name, taxCategory, amount: feeAmount(rule, selected, currency).toString() }]
      : [];
  });
}
