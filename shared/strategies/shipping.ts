import type { Address } from '../addresses/address.js';
import type { Buyer, PricedItem } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { ConfigurableStrategy, Settings, Strategy, StrategyContext } from './context.js';

export interface Shipment {
  address: Address;
  buyer: Buyer;
  /** Only the items that are shipped. */
  items: PricedItem[];
  weightGrams: number;
  /** What all the order's goods cost, after discounts. */
  goodsTotal: Amount;
}

export interface ShippingRate {
  amount: Amount;
  /** Tells one method's rates apart. The buyer then picks `method:service`. */
  service?: string;
  name?: string;
  transitDays?: number;
}

/**
 * Prices a shipment. The shipping method's `calculator` picks one by name, and all eligible methods are
 * asked at once. No rate, a failure or no answer in time leaves that method out. It may be called again.
 */
export interface ShippingCalculatorStrategy<Config = Settings> extends ConfigurableStrategy<Config> {
  calculate(shipment: Shipment, context: StrategyContext<Config>): ShippingRate[] | Promise<ShippingRate[]>;
}

/** What a carrier's rates may depend on. */
export type Consignment = Pick<Shipment, 'address' | 'items' | 'weightGrams'>;

/**
 * Live rates from a vendor, in the channel's currency. A shipping provider's `carrierCode` picks one by name, and
 * holds its `config`. All providers are asked at once, and Pawl keeps each answer for ten minutes.
 */
export interface ShippingCarrierStrategy<Config = Settings> extends ConfigurableStrategy<Config> {
  /** Give none where the carrier does not serve the address, and throw where it could not be asked. */
  rates(consignment: Consignment, context: StrategyContext<Config>): ShippingRate[] | Promise<ShippingRate[]>;
  /** Offered where `rates` throws or runs out of time. */
  fallback?(consignment: Consignment, context: StrategyContext<Config>): ShippingRate[];
  /** How long `rates` may take: 10 seconds unless given, and at most 45. */
  timeoutMs?(config: Config): number;
}

export interface ShippingRules {
  countries?: string[];
  states?: string[];
  excludeStates?: string[];
  /** Prefixes. */
  postalCodes?: string[];
  minWeightGrams?: number;
  maxWeightGrams?: number;
}

/** Filters shipping methods. All run, and each must agree. One that fails hides the method. */
export interface ShippingEligibilityStrategy<Config = Settings> extends Strategy {
  isEligible(
    request: { method: { code: string; eligibility: ShippingRules }; shipment: Shipment },
    context: StrategyContext<Config>,
  ): boolean | Promise<boolean>;
}
