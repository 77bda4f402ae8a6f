import type { Buyer, PriceOffer } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

export interface ItemToPrice {
  variantId: string;
  sku: string;
  quantity: number;
  /** All that the store's tables offer this buyer today, for any quantity. There is always a base price. */
  offers: PriceOffer[];
}

/**
 * Gives each item's unit price, in the same order. The last one registered runs, for listings, carts,
 * checkouts and edits alike. It also runs in the API, so it must be quick and only read.
 * Where it fails there is no price: it never falls back to another.
 */
export interface PriceCalculationStrategy<Config = Settings> extends Strategy {
  calculate(
    request: { buyer: Pick<Buyer, 'customerId' | 'account' | 'group'>; items: ItemToPrice[] },
    context: StrategyContext<Config>,
  ): Amount[] | Promise<Amount[]>;
}
