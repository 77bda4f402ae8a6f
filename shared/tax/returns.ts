import type { TaxLine } from '../checkout/types.js';
import { Decimal, toAmount, type Amount } from '../money/money.js';

type TaxShare = Pick<TaxLine, 'strategy' | 'jurisdiction' | 'description' | 'amount'>;

/** The refunded lines' own tax; or, for a bare amount, its part of all that was left to refund; or all the rest. */
export type TaxReturn = { taxLines: TaxShare[] } | { amount: Amount; of: Decimal } | 'rest';

const keyOf = ({ strategy, jurisdiction, description }: TaxShare) =>
  JSON.stringify([strategy, jurisdiction, description]);

function totalsOf(taxes: TaxShare[]): Map<string, Decimal> {
  const totals = new Map<string, Decimal>();
  for (const tax of taxes) totals.set(keyOf(tax), new Decimal(tax.amount).plus(totals.get(keyOf(tax)) ?? 0));
  return totals;
}

/** Never more of a tax than is left of it, so an order's returns end at exactly what it was charged. */
export function taxesToReturn(
  charged: TaxShare[],
  returned: TaxShare[],
  share: TaxReturn,
  currency: string,
): TaxShare[] {
  const gone = totalsOf(returned);
  const own = totalsOf(share !== 'rest' && 'taxLines' in share ? share.taxLines : []);
  return [...totalsOf(charged)].flatMap(([key, total]) => {
    const left = total.minus(gone.get(key) ?? 0);
    const wanted =
      share === 'rest' ? left : 'of' in share ? left.times(share.amount).div(share.of) : (own.get(key) ?? 0);
    const amount = toAmount(Decimal.min(wanted, left), currency);
    const [strategy, jurisdiction, description] = JSON.parse(key) as [string, string, string];
    return new Decimal(amount).gt(0) ? [{ strategy, jurisdiction, description, amount }] : [];
  });
}
