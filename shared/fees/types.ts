import type { Amount, AmountSetting } from '../money/money.js';
import type { Selection } from '../pricing/selection.js';

export const FEE_TYPES = ['flat', 'percent', 'flat_plus_percent', 'per_weight', 'per_box'] as const;

export interface FeeFormula {
  type: (typeof FEE_TYPES)[number];
  /** The flat part, or the price of a kilogram or of a box. */
  amount?: AmountSetting;
  /** Of the goods after discounts. */
  percent?: Amount;
  /** A box is full at either of these. */
  unitsPerBox?: number;
  gramsPerBox?: number;
}

export interface FeeRule extends FeeFormula, Selection {
  code: string;
  name: string;
  taxCategory?: string;
}
