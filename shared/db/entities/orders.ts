import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Address } from '../../addresses/address.js';
import type { Actor } from '../../auth/caller.js';
import type { Approval } from '../../b2b/approval.js';
import type { OfflineFunds } from '../../b2b/offline.js';
import type {
  ChosenShipping,
  Line,
  PriceOffer,
  Quote,
  QuotedFee,
  TaxLine,
  Terms,
} from '../../checkout/types.js';
import type { CommissionTerms } from '../../commissions/earnings.js';
import type { FraudStatus } from '../../fraud/verdicts.js';
import type { RefundedLine } from '../../orders/refunds.js';
import type { PaymentStatus } from '../../payments/ledger.js';
import type { AppliedPromotion } from '../../promotions/terms.js';
import type { Tracking } from '../../shipping/tracking.js';
import type { FraudDecision, StoredFraudVerdict } from '../../strategies/fraud.js';
import {
  createdAt,
  flag,
  integer,
  json,
  key,
  maybe,
  numeric,
  reference,
  serial,
  text,
  uuid,
} from '../columns.js';
import { Account } from './accounts.js';
import { Variant } from './catalog.js';
import { Channel } from './settings.js';
import { User } from './users.js';

export interface PendingEdit {
  commandId: string;
  quote: Quote;
  transactionId?: string;
  actor: Actor;
}

/** Finds any part of the text. */
const searchable = (column: string) => ({
  name: `sales_order_${column}_search`,
  expression: `create index "sales_order_${column}_search" on "sales_order" using gin ("${column}" gin_trgm_ops) with (gin_pending_list_limit = 512)`,
});

export const Order = defineEntity({
  name: 'Order',
  tableName: 'sales_order',
  properties: {
    id: key(uuid()),
    number: serial(),
    channel: reference(Channel, 'channel'),
    state: text(),
    paymentStatus: text<PaymentStatus>(),
    paymentMethod: maybe(text()),
    /** The authorization or charge that funds it now. */
    paymentId: maybe(text()),
    cardId: maybe(uuid()),
    /** The method takes the money at once, so a held order is captured as soon as it is released. */
    capturesAtOnce: flag(),
    renewals: integer(),
    /** A fraud scorer has asked for a review that staff have not yet made. */
    awaitsReview: flag(),
    fraudStatus: maybe(text<FraudStatus>()),
    /** The strictest of the checkout's verdicts, until a late one takes its place. */
    fraudDecision: maybe(text<FraudDecision>()),
    fraudVerdicts: json<StoredFraudVerdict[]>(),
    /** An edit that waits for its new authorization. */
    pendingEdit: maybe(json<PendingEdit>()),
    /** Set where it is paid on terms or in advance, and so has no gateway. */
    offline: maybe(json<OfflineFunds>()),
    approval: maybe(json<Approval>()),
    poNumber: maybe(text()),
    email: text(),
    customerId: maybe(reference(User, 'customer_id')),
    account: maybe(reference(Account, 'account')),
    location: maybe(text()),
    shippingAddress: maybe(json<Address>()),
    billingAddress: maybe(json<Address>()),
    shipping: maybe(json<ChosenShipping>()),
    currency: text(),
    pricesIncludeTax: flag(),
    subtotal: numeric(),
    discountTotal: numeric(),
    shippingTotal: numeric(),
    feeTotal: numeric(),
    taxTotal: numeric(),
    grandTotal: numeric(),
    creditTotal: numeric(),
    creditReturned: numeric(),
    convertedToCredit: numeric(),
    /** The part of those two that claims used, which is no refund. */
    claimedTotal: numeric(),
    /** The order whose claim placed this one. */
    replacesOrderId: maybe(uuid()),
    fees: json<QuotedFee[]>(),
    promotions: json<AppliedPromotion[]>(),
    commission: maybe(json<CommissionTerms>()),
    terms: json<Terms>(),
    placedAt: createdAt(),
  },
  uniques: [{ properties: 'number' }],
  indexes: [
    { properties: ['customerId', 'number'] },
    { properties: ['account', 'number'] },
    { properties: 'cardId' },
    { properties: 'placedAt' },
    { properties: 'poNumber' },
    { properties: ['state', 'number'] },
    { properties: ['paymentStatus', 'number'] },
    { properties: ['channel', 'number'] },
    { properties: 'email' },
    { properties: 'grandTotal' },
    searchable('email'),
    searchable('po_number'),
  ],
});
export type Order = InferEntity<typeof Order>;

export const OrderLine = defineEntity({
  name: 'OrderLine',
  properties: {
    orderId: key(reference(Order, 'order_id')),
    position: key(integer()),
    variantId: reference(Variant, 'variant_id'),
    sku: text(),
    name: text(),
    quantity: integer(),
    unitPrice: numeric(),
    /** Those it was placed under, which price it again where an edit changes its quantity. */
    offers: json<PriceOffer[]>(),
    discount: numeric(),
    taxLines: json<TaxLine[]>(),
    fulfilled: integer(),
    refunded: integer(),
    /** Those of the refunded units that had not been shipped, and now will not be. */
    cancelled: integer(),
    /** Settled by claims. */
    claimed: integer(),
    /** In claims and returns that are still open. */
    requested: integer(),
  },
});
export type OrderLine = InferEntity<typeof OrderLine>;

/** Written in the transaction that caused it. */
export const OrderEvent = defineEntity({
  name: 'OrderEvent',
  properties: {
    id: key(serial()),
    orderId: reference(Order, 'order_id'),
    type: text(),
    message: text(),
    actor: json<Actor>(),
    data: json<Record<string, unknown>>(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'orderId' }],
});
export type OrderEvent = InferEntity<typeof OrderEvent>;

export const Fulfillment = defineEntity({
  name: 'Fulfillment',
  properties: {
    id: key(uuid()),
    orderId: reference(Order, 'order_id'),
    lines: json<Line[]>(),
    carrier: maybe(text()),
    trackingNumber: maybe(text()),
    trackingUrl: maybe(text()),
    tracking: maybe(json<Tracking>()),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'orderId' }],
});
export type Fulfillment = InferEntity<typeof Fulfillment>;

/** What staff granted. The transactions show whether the money is back yet. */
export const Refund = defineEntity({
  name: 'Refund',
  properties: {
    id: key(uuid()),
    orderId: reference(Order, 'order_id'),
    amount: numeric(),
    /** The part of it that went to store credit. */
    creditAmount: numeric(),
    lines: json<RefundedLine[]>(),
    reason: maybe(text()),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'orderId' }, { properties: 'createdAt' }],
});
export type Refund = InferEntity<typeof Refund>;

/** Tax that went back with a refund or a cancellation. */
export const TaxRefund = defineEntity({
  name: 'TaxRefund',
  properties: {
    id: key(serial()),
    orderId: reference(Order, 'order_id'),
    strategy: text(),
    jurisdiction: text(),
    description: text(),
    amount: numeric(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'orderId' }, { properties: 'createdAt' }],
});
