import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Address } from '../../addresses/address.js';
import type { AccountTerms } from '../../b2b/terms.js';
import type { AmountSetting } from '../../money/money.js';
import type { CatalogAccess } from '../../strategies/compliance.js';
import { createdAt, flag, integer, json, key, maybe, reference, text } from '../columns.js';
import { SalesRep } from './sales-reps.js';

export const CustomerGroup = defineEntity({
  name: 'CustomerGroup',
  properties: { code: key(text()), name: text() },
});
export type CustomerGroup = InferEntity<typeof CustomerGroup>;

/** A business that buys. */
export const Account = defineEntity({
  name: 'Account',
  properties: {
    code: key(text()),
    name: text(),
    group: maybe(reference(CustomerGroup, 'customer_group')),
    taxId: maybe(text()),
    taxExempt: flag(),
    catalog: maybe(json<CatalogAccess>()),
    terms: maybe(json<AccountTerms>()),
    requiresPoNumber: maybe(flag()),
    /** By user id. They are here because a checkout reads this row anyway. */
    spendingLimits: maybe(json<Record<string, AmountSetting>>()),
    approvalReminderHours: maybe(integer()),
    approvalTimeoutHours: maybe(integer()),
    salesRep: maybe(reference(SalesRep, 'sales_rep')),
    createdAt: createdAt(),
    updatedAt: createdAt(),
  },
});
export type Account = InferEntity<typeof Account>;

export const Location = defineEntity({
  name: 'Location',
  properties: {
    account: key(reference(Account, 'account')),
    code: key(text()),
    name: text(),
    address: maybe(json<Address>()),
    /** Only for orders that ship to its address. */
    taxExempt: flag(),
  },
});
export type Location = InferEntity<typeof Location>;
