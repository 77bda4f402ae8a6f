import type { LineUnits } from '../../shared/after-sale/units.js';
import type { LineAmounts } from '../../shared/checkout/totals.js';
import type { ChosenShipping, Quote, TaxLine, Totals } from '../../shared/checkout/types.js';
import { money } from '../../shared/money/money.js';
import { amountDue } from '../../shared/orders/funds.js';

// How the amounts that quotes and orders share are shown.

export interface LineView extends LineAmounts {
  sku: string;
  name: string;
  currency: string;
  /** Missing in a quote. */
  units?: LineUnits;
}

export const taxLineViews = (taxLines: TaxLine[], currency: string) =>
  taxLines.map((tax) => ({ ...tax, amount: money(tax.amount, currency) }));

export const shippingView = ({ shipping, currency }: { shipping?: ChosenShipping; currency: string }) =>
  shipping && {
    ...shipping,
    price: money(shipping.amount, currency),
    taxLines: taxLineViews(shipping.taxLines, currency),
  };

type Priced = Pick<Quote, 'currency' | 'creditTotal' | 'promotions' | 'fees'>;

export function totalsResolvers<Source extends Priced>(totalsOf: (source: Source) => Totals) {
  const total = (name: keyof Totals) => (source: Source) => money(totalsOf(source)[name], source.currency);
  return {
    subtotal: total('subtotal'),
    discountTotal: total('discountTotal'),
    shippingTotal: total('shippingTotal'),
    feeTotal: total('feeTotal'),
    taxTotal: total('taxTotal'),
    grandTotal: total('grandTotal'),
    creditTotal: ({ creditTotal, currency }: Source) => money(creditTotal, currency),
    amountDue: (source: Source) => money(amountDue({ ...source, ...totalsOf(source) }), source.currency),
    promotions: ({ promotions, currency }: Source) =>
      promotions.map((promotion) => ({ ...promotion, amount: money(promotion.amount, currency) })),
    fees: ({ fees, currency }: Source) =>
      fees.map((fee) => ({
        ...fee,
        amount: money(fee.amount, currency),
        taxLines: taxLineViews(fee.taxLines, currency),
      })),
  };
}
