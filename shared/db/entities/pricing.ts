import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { PromotionTerms } from '../../promotions/terms.js';
import { flag, integer, json, key, maybe, numeric, reference, text, timestamp, uuid } from '../columns.js';
import { Account, CustomerGroup } from './accounts.js';
import { Variant } from './catalog.js';

/** Prices for one customer group, or one account's contract. */
export const PriceList = defineEntity({
  name: 'PriceList',
  properties: {
    code: key(text()),
    name: text(),
    enabled: flag(),
    currency: text(),
    group: maybe(reference(CustomerGroup, 'customer_group')),
    account: maybe(reference(Account, 'account')),
    startsAt: maybe(timestamp()),
    endsAt: maybe(timestamp()),
    /** Off the base price of whatever has no entry. */
    percentOff: maybe(numeric()),
  },
  indexes: [{ properties: 'group' }, { properties: 'account' }],
});
export type PriceList = InferEntity<typeof PriceList>;

export const PriceListEntry = defineEntity({
  name: 'PriceListEntry',
  properties: {
    list: key(reference(PriceList, 'list', 'cascade')),
    variantId: key(reference(Variant, 'variant_id', 'cascade')),
    minQuantity: key(integer()),
    amount: numeric(),
  },
});
export type PriceListEntry = InferEntity<typeof PriceListEntry>;

/** The columns say who may have it and when; `terms` say what it gives. */
export const Promotion = defineEntity({
  name: 'Promotion',
  properties: {
    code: key(text()),
    /** Upper case. Without one, the promotion is automatic. */
    coupon: maybe(text()),
    enabled: flag(),
    /** Each is empty for all. */
    channels: json<string[]>(),
    groups: json<string[]>(),
    startsAt: maybe(timestamp()),
    endsAt: maybe(timestamp()),
    usageLimit: maybe(integer()),
    perCustomerLimit: maybe(integer()),
    terms: json<Omit<PromotionTerms, 'code' | 'coupon'>>(),
  },
  uniques: [{ properties: 'coupon' }],
});
export type Promotion = InferEntity<typeof Promotion>;

/** Taken by a checkout before it pays, and deleted if it is undone or its order is cancelled. */
export const PromotionUse = defineEntity({
  name: 'PromotionUse',
  properties: {
    promotion: key(reference(Promotion, 'promotion')),
    orderId: key(uuid()),
    email: text(),
    customerId: maybe(uuid()),
  },
  indexes: [
    { properties: 'orderId' },
    { properties: ['promotion', 'email'] },
    { properties: ['promotion', 'customerId'] },
  ],
});
