import type { LineAmounts } from '../checkout/totals.js';
import { Decimal, sum, toAmount, type Amount } from '../money/money.js';
import type { RefundedLine } from '../orders/refunds.js';

/**
 * Prices claimed units again so that they cost exactly what was paid for them. Their shares of the total and of
 * each tax were rounded apart, so the discount takes up the difference or, where it cannot, the largest added tax.
 */
export function replacementAmounts(unitPrice: Amount, paid: RefundedLine, currency: string): LineAmounts {
  const { quantity, amount, taxLines } = paid;
  const gross = new Decimal(unitPrice).times(quantity);
  const added = taxLines.filter((tax) => !tax.included);
  const excess = gross.plus(sum(added.map((tax) => tax.amount))).minus(amount);
  const discount = excess.clamp(0, gross);
  let rest = excess.minus(discount);
  const adjusted = new Map(
    added
      .toSorted((a, b) => new Decimal(b.amount).comparedTo(a.amount))
      .map((tax) => {
        const taken = Decimal.min(rest, tax.amount);
        rest = rest.minus(taken);
        return [tax, { ...tax, amount: toAmount(new Decimal(tax.amount).minus(taken), currency) }];
      }),
  );
  return {
    unitPrice,
    quantity,
    discount: toAmount(discount, currency),
    taxLines: taxLines.map((tax) => adjusted.get(tax) ?? tax),
  };
}
