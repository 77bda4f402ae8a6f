import { grossOf } from '../checkout/totals.js';
import type { PricedItem } from '../checkout/types.js';
import { amountIn, Decimal, sum, toAmount, type Amount } from '../money/money.js';
import { spread } from '../money/spread.js';
import { isSelected } from '../pricing/selection.js';
import type { AppliedPromotion, BuyXGetY, PromotionTerms } from './terms.js';

interface Basket {
  items: PricedItem[];
  /** What each line costs after the promotions so far. */
  left: Decimal[];
  currency: string;
}

export interface Discounts {
  /** For each line. */
  discounts: Amount[];
  applied: AppliedPromotion[];
}

const ZERO = new Decimal(0);
const unitsOf = (items: PricedItem[]) => items.reduce((units, item) => units + item.quantity, 0);

const basketOf = (items: PricedItem[], currency: string): Basket => ({
  items,
  left: items.map(grossOf),
  currency,
});

/** How many units of each item are given: the cheapest, and none that also counts as bought. */
function givenUnits(
  terms: PromotionTerms,
  { buy, get, of }: BuyXGetY,
  items: PricedItem[],
): Map<PricedItem, number> {
  const givable = items.filter((item) => isSelected(of ?? terms, item));
  const bought = unitsOf(items.filter((item) => isSelected(terms, item) && !(of && isSelected(of, item))));
  let free = Math.floor(bought / (of ? buy : buy + get)) * get;
  const given = new Map<PricedItem, number>();
  for (const item of givable.toSorted((a, b) => new Decimal(a.unitPrice).comparedTo(b.unitPrice))) {
    given.set(item, Math.min(free, item.quantity));
    free -= given.get(item)!;
  }
  return given;
}

/** Each line keeps the discount on its own units. */
function unitShares(terms: PromotionTerms, offer: BuyXGetY, { items, left, currency }: Basket): Amount[] {
  const given = givenUnits(terms, offer, items);
  return items.map((item, index) =>
    toAmount(
      left[index]!.times(given.get(item) ?? 0)
        .times(offer.percentOff)
        .div(item.quantity * 100),
      currency,
    ),
  );
}

function sharesOf(terms: PromotionTerms, basket: Basket): Amount[] {
  const { items, left, currency } = basket;
  if (terms.buyXGetY) return unitShares(terms, terms.buyXGetY, basket);
  const weights = items.map((item, index) => (isSelected(terms, item) ? left[index]! : ZERO));
  const base = sum(weights);
  const fixed = (terms.amountOff && amountIn(terms.amountOff, currency)) ?? '0';
  // `spread` rounds once, before it splits.
  return spread(
    terms.percentOff ? base.times(terms.percentOff).div(100) : Decimal.min(fixed, base),
    weights,
    currency,
  );
}

/** Why these goods do not earn the promotion, or nothing where they do. */
export function unmetCondition(
  terms: PromotionTerms,
  items: PricedItem[],
  currency: string,
): string | undefined {
  const { minSubtotal, minQuantity = 1, amountOff, buyXGetY } = terms;
  const minimum = minSubtotal && amountIn(minSubtotal, currency);
  if ((minSubtotal && !minimum) || (amountOff && !amountIn(amountOff, currency)))
    return `is not valid in ${currency}`;
  const units = unitsOf(items.filter((item) => isSelected(terms, item)));
  if (units === 0) return 'does not apply to these goods';
  if (units < minQuantity) return `needs at least ${minQuantity} of the goods that it is for`;
  if (minimum && sum(items.map(grossOf)).lt(minimum))
    return `needs goods of at least ${toAmount(minimum, currency)} ${currency}`;
  if (buyXGetY && sum(sharesOf(terms, basketOf(items, currency))).isZero()) {
    return `needs ${buyXGetY.buy} bought and the ${buyXGetY.get} that it gives in the order`;
  }
  return undefined;
}

const rankOf = ({ buyXGetY, percentOff }: PromotionTerms) => (buyXGetY ? 0 : percentOff ? 1 : 2);

/** By priority; then free units, percentages and fixed amounts; then by code. */
export const inStackingOrder = <Terms extends PromotionTerms>(promotions: Terms[]): Terms[] =>
  promotions.toSorted(
    (a, b) => a.priority - b.priority || rankOf(a) - rankOf(b) || (a.code < b.code ? -1 : 1),
  );

/** Applies each promotion that the goods earn to what the earlier ones left, so no line goes below zero. */
export function applyPromotions(
  promotions: PromotionTerms[],
  items: PricedItem[],
  currency: string,
): Discounts {
  const basket = basketOf(items, currency);
  const applied = inStackingOrder(promotions)
    .filter((terms) => !unmetCondition(terms, items, currency))
    .map((terms) => {
      const shares = sharesOf(terms, basket);
      basket.left = basket.left.map((amount, index) => amount.minus(shares[index]!));
      const { code, name, coupon, freeShipping = false } = terms;
      return { code, name, coupon, freeShipping, amount: toAmount(sum(shares), currency) };
    });
  return {
    discounts: items.map((item, index) => toAmount(grossOf(item).minus(basket.left[index]!), currency)),
    applied: applied.filter(({ amount, freeShipping }) => freeShipping || !new Decimal(amount).isZero()),
  };
}
