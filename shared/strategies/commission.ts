import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

export interface CommissionItem {
  sku: string;
  quantity: number;
  productSlug: string;
  categories: string[];
  /** The whole line after discounts, without any tax. */
  base: Amount;
}

/** One with no `rep` is for every rep, and one with no `category` for all goods. */
export interface RepRate {
  rep?: string;
  category?: string;
  percent: Amount;
}

export interface CommissionRequest {
  orderId: string;
  /** The codes of the account and of its sales rep. */
  account: string;
  rep: string;
  items: CommissionItem[];
  /** The store's rates for this rep and for every rep. */
  rates: RepRate[];
}

export interface ItemCommission {
  /** For the whole line, paid in full. Zero or more. */
  amount: Amount;
  /** Only shown. */
  percent?: Amount;
}

/**
 * Says what each item earns, in the items' order. It is asked when an order first earns, and its answer is kept:
 * the engine rounds it, and works out part payments and refunds. After a failure it is asked again later.
 */
export interface CommissionCalculationStrategy<Config = Settings> extends Strategy {
  calculate(
    request: CommissionRequest,
    context: StrategyContext<Config>,
  ): ItemCommission[] | Promise<ItemCommission[]>;
}
