import type { Address } from '../addresses/address.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

export interface StockNeed {
  variantId: string;
  sku: string;
  quantity: number;
  /** In the store's order of preference. Together they hold at least `quantity`. */
  warehouses: Array<{ code: string; available: number }>;
}

export interface Allocation {
  variantId: string;
  warehouse: string;
  quantity: number;
}

/**
 * Chooses the warehouses that an order's units come from. The last one registered runs.
 * The stock rows are locked during the call, so it must be quick and ask nobody outside.
 * The engine does the writing, and refuses an answer that takes more than is there or is needed.
 * A need that is not met in full is reported as out of stock.
 */
export interface InventoryAllocationStrategy<Config = Settings> extends Strategy {
  allocate(
    request: { needs: StockNeed[]; address?: Address },
    context: StrategyContext<Config>,
  ): Allocation[] | Promise<Allocation[]>;
}
