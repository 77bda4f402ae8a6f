import { Decimal, minorDigits, sum, toAmount, type Amount } from './money.js';

/**
 * Splits an amount in proportion to the weights, by largest remainder; a tie goes to the earlier one.
 * The parts are whole minor units and add up to the amount.
 */
export function spread(
  amount: Decimal | Amount,
  weights: ReadonlyArray<Decimal | Amount>,
  currency: string,
): Amount[] {
  const scale = new Decimal(10).pow(minorDigits(currency));
  const units = new Decimal(toAmount(amount, currency)).times(scale);
  const whole = sum(weights);
  if (whole.isZero()) return weights.map(() => toAmount('0', currency));

  // Integer division keeps the remainders exact, so that equal ones really tie.
  const parts = weights.map((weight) => {
    const product = units.times(weight);
    return { units: product.divToInt(whole), remainder: product.mod(whole) };
  });
  const leftOver = units.minus(sum(parts.map((part) => part.units))).toNumber();
  for (const part of parts.toSorted((a, b) => b.remainder.comparedTo(a.remainder)).slice(0, leftOver)) {
    part.units = part.units.plus(1);
  }
  return parts.map((part) => toAmount(part.units.div(scale), currency));
}
