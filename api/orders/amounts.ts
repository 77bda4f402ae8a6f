import type { LineAmounts } from '../../shared/checkout/totals.js';
import type { ChosenShipping, TaxLine, Totals } from '../../shared/checkout/types.js';
import { money } from '../../shared/money/money.js';

// How the amounts that quotes and orders share are shown.

export interface LineView extends LineAmounts {
  sku: string;
  name: string;
  currency: string;
  fulfilled?: number;
  refunded?: number;
}

export const taxLineViews = (taxLines: TaxLine[], currency: string) =>
  taxLines.map((tax) => ({ ...tax, amount: money(tax.amount, currency) }));

export const shippingView = ({ shipping, currency }: { shipping?: ChosenShipping; currency: string }) =>
  shipping && {
    ...shipping,
    price: money(shipping.amount, currency),
    taxLines: taxLineViews(shipping.taxLines, currency),
  };

export function totalsResolvers<Source extends { currency: string }>(totalsOf: (source: Source) => Totals) {
  const total = (name: keyof Totals) => (source: Source) => money(totalsOf(source)[name], source.currency);
  return {
    subtotal: total('subtotal'),
    discountTotal: total('discountTotal'),
    shippingTotal: total('shippingTotal'),
    feeTotal: total('feeTotal'),
    taxTotal: total('taxTotal'),
    grandTotal: total('grandTotal'),
  };
}
