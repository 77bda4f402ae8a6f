import { lineTotal, type LineAmounts } from '../checkout/totals.js';
import type { Line, TaxLine } from '../checkout/types.js';
import { Decimal, toAmount, type Amount } from '../money/money.js';

export interface RefundedLine extends Line {
  /** With its tax. */
  amount: Amount;
  taxLines: TaxLine[];
}

/**
 * What the next `units` of a line are worth. It is the step between two rounded running totals,
 * so any sequence of refunds and claims adds up to exactly what was paid, and so does each of its taxes.
 */
export function refundOfUnits(
  line: LineAmounts & { sku: string; refunded: number; claimed?: number },
  units: number,
  currency: string,
): RefundedLine {
  const gone = line.refunded + (line.claimed ?? 0);
  const share = (whole: Decimal | Amount) => {
    const upTo = (count: number) => toAmount(new Decimal(whole).times(count).div(line.quantity), currency);
    return toAmount(new Decimal(upTo(gone + units)).minus(upTo(gone)), currency);
  };
  return {
    sku: line.sku,
    quantity: units,
    amount: share(lineTotal(line)),
    taxLines: line.taxLines.map((tax) => ({ ...tax, amount: share(tax.amount) })),
  };
}
