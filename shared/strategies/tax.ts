import type { Address } from '../addresses/address.js';
import type { Buyer, PricedItem, TaxLine } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

export interface Taxable {
  kind: 'item' | 'shipping' | 'fee';
  /** For the whole line, after discounts. */
  amount: Amount;
  taxCategory?: string;
  item?: PricedItem;
}

export interface TaxRequest {
  /** Where the goods go or, with nothing to ship, the billing address. */
  address?: Address;
  /** The input that `address` came from, for naming it in a refusal. */
  addressField: 'shippingAddress' | 'billingAddress';
  buyer: Buyer;
  taxables: Taxable[];
}

/** The engine rounds `amount` to the minor unit, and adds the strategy's name. */
export type CalculatedTax = Omit<TaxLine, 'strategy' | 'included'> & { included?: boolean };

/**
 * Works out one kind of tax. All run side by side, except for an exempt buyer, for whom none does.
 * Return one list for each taxable, in the same order. It may be called again, so it must commit nothing.
 * A failure is tried three times and then fails the checkout: it never counts as no tax.
 */
export interface TaxCalculationStrategy<Config = Settings> extends Strategy {
  calculate(
    request: TaxRequest,
    context: StrategyContext<Config>,
  ): CalculatedTax[][] | Promise<CalculatedTax[][]>;
}
