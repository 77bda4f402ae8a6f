import type { Amount, AmountSetting } from '../money/money.js';
import type { Selection } from '../pricing/selection.js';

export interface BuyXGetY {
  buy: number;
  get: number;
  percentOff: Amount;
  /** What is given, where that is not what is bought. */
  of?: Selection;
}

/** What a promotion gives, and what the goods must be for that. An order keeps these, and an edit applies them again. */
export interface PromotionTerms extends Selection {
  code: string;
  name: string;
  coupon?: string;
  /** It has one of these three, or free shipping, or both. */
  percentOff?: Amount;
  amountOff?: AmountSetting;
  buyXGetY?: BuyXGetY;
  freeShipping?: boolean;
  /** All the order's goods, before discounts. */
  minSubtotal?: AmountSetting;
  /** Units of the selection. */
  minQuantity?: number;
  /** It combines with no other. */
  exclusive: boolean;
  /** Lower numbers apply first. */
  priority: number;
}

export interface AppliedPromotion {
  code: string;
  name: string;
  coupon?: string;
  /** Off the goods. */
  amount: Amount;
  freeShipping: boolean;
}
