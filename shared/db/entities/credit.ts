import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Actor } from '../../auth/caller.js';
import { createdAt, json, key, maybe, numeric, text, uuid } from '../columns.js';

/** A balance is the sum of its entries. A trigger refuses to change or delete one. */
export const CreditEntry = defineEntity({
  name: 'CreditEntry',
  properties: {
    /** Made from what caused it, so that a cause has one entry. */
    id: key(text()),
    /** `account:CODE` or `customer:ID`. */
    holder: text(),
    currency: text(),
    /** Negative where credit is taken. */
    amount: numeric(),
    reason: text<'adjustment' | 'payment' | 'release' | 'refund' | 'claim' | 'transfer'>(),
    orderId: maybe(uuid()),
    note: maybe(text()),
    actor: json<Actor>(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: ['holder', 'currency'] }],
});
export type CreditEntry = InferEntity<typeof CreditEntry>;
