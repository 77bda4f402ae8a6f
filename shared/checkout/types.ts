import type { Address } from '../addresses/address.js';
import type { Amount } from '../money/money.js';

export interface Line {
  sku: string;
  quantity: number;
}

export interface Buyer {
  email?: string;
  customerId?: string;
  /** The codes of the B2B account and its location. */
  account?: string;
  location?: string;
  group?: string;
  taxExempt: boolean;
}

/** What the request says about where it came from, for fraud scoring. */
export interface Device {
  ip?: string;
  userAgent?: string;
  acceptLanguage?: string;
}

/** A line with its price, and the facts about the product that strategies decide by. */
export interface PricedItem extends Line {
  variantId: string;
  productId: string;
  name: string;
  unitPrice: Amount;
  taxCategory?: string;
  categories: string[];
  traits: Record<string, string>;
  trackStock: boolean;
  requiresShipping: boolean;
  weightGrams: number;
  lengthMm?: number;
  widthMm?: number;
  heightMm?: number;
}

export interface TaxLine {
  strategy: string;
  amount: Amount;
  /** A percentage, or an amount for each unit. */
  rate: Amount;
  jurisdiction: string;
  description: string;
  /** The price holds this tax already, so the total does not add it. */
  included: boolean;
}

export interface QuotedLine extends PricedItem {
  discount: Amount;
  taxLines: TaxLine[];
}

export interface ShippingOption {
  code: string;
  name: string;
  amount: Amount;
  taxCategory?: string;
  transitDays?: number;
}

export interface ChosenShipping extends ShippingOption {
  taxLines: TaxLine[];
}

export interface Totals {
  subtotal: Amount;
  discountTotal: Amount;
  shippingTotal: Amount;
  feeTotal: Amount;
  taxTotal: Amount;
  grandTotal: Amount;
}

/** A purchase, priced to the minor unit. */
export interface Quote {
  currency: string;
  pricesIncludeTax: boolean;
  buyer: Buyer;
  shippingAddress?: Address;
  billingAddress?: Address;
  lines: QuotedLine[];
  shipping?: ChosenShipping;
  totals: Totals;
}

/** What a storefront must have the buyer do before a checkout can go on. */
export interface BuyerAction {
  /** Such as `redirect` or `popup`. */
  type: string;
  url?: string;
  data?: Record<string, unknown>;
}
