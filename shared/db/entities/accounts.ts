import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Address } from '../../addresses/address.js';
import type { CatalogAccess } from '../../strategies/compliance.js';
import { createdAt, flag, json, key, maybe, reference, text } from '../columns.js';

export const CustomerGroup = defineEntity({
  name: 'CustomerGroup',
  properties: { code: key(text()), name: text() },
});

/** A business that buys. */
export const Account = defineEntity({
  name: 'Account',
  properties: {
    code: key(text()),
    name: text(),
    group: maybe(reference(CustomerGroup, 'customer_group')),
    taxExempt: flag(),
    catalog: maybe(json<CatalogAccess>()),
    createdAt: createdAt(),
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
