import { Decimal, sum, toAmount, type Amount } from '../money/money.js';
import type { TaxLine, Totals } from './types.js';

export interface LineAmounts {
  unitPrice: Amount;
  quantity: number;
  discount: Amount;
  taxLines: TaxLine[];
}

interface Charge {
  amount: Amount;
  taxLines: TaxLine[];
}

const addedTax = (taxLines: TaxLine[]): Decimal =>
  sum(taxLines.filter((tax) => !tax.included).map((tax) => tax.amount));

export const grossOf = ({ unitPrice, quantity }: Pick<LineAmounts, 'unitPrice' | 'quantity'>): Decimal =>
  new Decimal(unitPrice).times(quantity);

export const discountedAmount = (line: LineAmounts): Decimal => grossOf(line).minus(line.discount);

/** What the buyer pays for the line. */
export const lineTotal = (line: LineAmounts): Decimal => discountedAmount(line).plus(addedTax(line.taxLines));

/** Every part is in whole minor units already, so this only adds. */
export function calculateTotals(
  { lines, shipping, fees = [] }: { lines: LineAmounts[]; shipping?: Charge; fees?: Charge[] },
  currency: string,
): Totals {
  const taxLines = [
    ...[...lines, ...fees].flatMap(({ taxLines }) => taxLines),
    ...(shipping?.taxLines ?? []),
  ];
  const subtotal = sum(lines.map(grossOf));
  const discountTotal = sum(lines.map((line) => line.discount));
  const shippingTotal = shipping?.amount ?? '0';
  const feeTotal = sum(fees.map((fee) => fee.amount));
  const grandTotal = subtotal
    .minus(discountTotal)
    .plus(shippingTotal)
    .plus(feeTotal)
    .plus(addedTax(taxLines));
  return {
    subtotal: toAmount(subtotal, currency),
    discountTotal: toAmount(discountTotal, currency),
    shippingTotal: toAmount(shippingTotal, currency),
    feeTotal: toAmount(feeTotal, currency),
    taxTotal: toAmount(sum(taxLines.map((tax) => tax.amount)), currency),
    grandTotal: toAmount(grandTotal, currency),
  };
}
