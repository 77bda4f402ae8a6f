import { Decimal, type Amount } from '../money/money.js';
import type { ItemToPrice } from '../strategies/price.js';

/** A contract price is what was agreed, so it stands even where another is lower. Otherwise the lowest offer wins. */
export function standardPrice({ offers, quantity }: Pick<ItemToPrice, 'offers' | 'quantity'>): Amount {
  const open = offers.filter(({ minQuantity }) => quantity >= minQuantity);
  const agreed = open.filter(({ source }) => source === 'contract');
  return Decimal.min(...(agreed.length > 0 ? agreed : open).map(({ amount }) => amount)).toString();
}
