import type { Address } from '../addresses/address.js';
import type { Buyer, QuotedLine } from '../checkout/types.js';
import type { FeeRule } from '../fees/types.js';
import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

export interface FeeRequest {
  buyer: Buyer;
  address?: Address;
  /** With their discounts, and no tax yet. */
  lines: QuotedLine[];
  /** The store's own fees for this channel or, in an edit, those that the order was placed under. */
  rules: FeeRule[];
}

export interface CalculatedFee {
  code: string;
  name: string;
  amount: Amount;
  /** A fee is taxed only where it has one. */
  taxCategory?: string;
  /** The buyer's `feeChoices` decide. Without one, `opt_out` is charged and `opt_in` is not. */
  optional?: 'opt_in' | 'opt_out';
}

/**
 * Adds charges to an order. All run, after discounts and shipping and before tax. The engine rounds each fee and
 * drops one of zero. It may be called again, and a failure fails the checkout.
 */
export interface FeeCalculationStrategy<Config = Settings> extends Strategy {
  calculate(
    request: FeeRequest,
    context: StrategyContext<Config>,
  ): CalculatedFee[] | Promise<CalculatedFee[]>;
}
