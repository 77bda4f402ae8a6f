import type { Address } from '../addresses/address.js';
import type { FeeRule } from '../fees/types.js';
import type { Amount } from '../money/money.js';
import type { AppliedPromotion, PromotionTerms } from '../promotions/terms.js';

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
  /** The code of the account's sales rep. */
  salesRep?: string;
  taxExempt: boolean;
}

/** What the request says about where it came from, for fraud scoring. */
export interface Device {
  ip?: string;
  userAgent?: string;
  acceptLanguage?: string;
  /** The storefront's id for the visit, which it also gives to a vendor's browser script. */
  sessionId?: string;
}

/** One price that the store's tables hold out to a buyer. */
export interface PriceOffer {
  source: 'base' | 'sale' | 'tier' | 'group' | 'contract';
  minQuantity: number;
  amount: Amount;
}

/** A line with its price, and the facts about the product that strategies decide by. */
export interface PricedItem extends Line {
  variantId: string;
  productId: string;
  productSlug: string;
  name: string;
  unitPrice: Amount;
  offers: PriceOffer[];
  taxCategory?: string;
  categories: string[];
  collections: string[];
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
  /** Set where it is a shipping provider's rate. */
  carrier?: { provider: string; service?: string };
  /** Set where a carrier has just changed the rate that it last quoted. */
  earlierAmount?: Amount;
}

export interface ChosenShipping extends ShippingOption {
  taxLines: TaxLine[];
}

export interface QuotedFee {
  code: string;
  name: string;
  amount: Amount;
  taxLines: TaxLine[];
}

export interface FeeChoice {
  code: string;
  accepted: boolean;
}

export type OptionalFee = FeeChoice & Omit<QuotedFee, 'taxLines'>;

/** What an order is placed on, and what an edit of it is worked out by. */
export interface Terms {
  promotions: PromotionTerms[];
  fees: FeeRule[];
  /** For each optional fee that was offered. */
  feeChoices?: FeeChoice[];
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
  fees: QuotedFee[];
  optionalFees?: OptionalFee[];
  promotions: AppliedPromotion[];
  terms: Terms;
  totals: Totals;
  /** The part of the grand total that store credit pays. */
  creditTotal: Amount;
}

/** What a storefront must have the buyer do before a checkout can go on. */
export interface BuyerAction {
  /** Such as `redirect` or `popup`. */
  type: string;
  url?: string;
  data?: Record<string, unknown>;
}
