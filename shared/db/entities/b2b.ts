import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { OfflineEntry } from '../../b2b/offline.js';
import {
  createdAt,
  flag,
  key,
  maybe,
  numeric,
  reference,
  serial,
  text,
  timestamp,
  uuid,
} from '../columns.js';
import { Account } from './accounts.js';
import { Order } from './orders.js';

/** The credit that one order uses, from its checkout's reserve step until nothing is owed. */
export const Receivable = defineEntity({
  name: 'Receivable',
  properties: {
    orderId: key(uuid()),
    account: reference(Account, 'account'),
    currency: text(),
    balance: numeric(),
  },
  indexes: [{ properties: 'account' }],
});

/** Its amounts are in its order's `offline`. */
export const Invoice = defineEntity({
  name: 'Invoice',
  properties: {
    number: key(serial()),
    orderId: reference(Order, 'order_id'),
    status: text<'open' | 'overdue' | 'paid' | 'void'>(),
    issuedAt: timestamp(),
    dueAt: timestamp(),
  },
  uniques: [{ properties: 'orderId' }],
  indexes: [{ properties: ['status', 'number'] }],
});
export type Invoice = InferEntity<typeof Invoice>;

/** Money that changed hands outside any gateway, as staff recorded it. */
export const OfflinePayment = defineEntity({
  name: 'OfflinePayment',
  properties: {
    id: key(serial()),
    orderId: reference(Order, 'order_id'),
    isRefund: flag(),
    amount: numeric(),
    kind: text<OfflineEntry['kind']>(),
    reference: maybe(text()),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'orderId' }],
});
export type OfflinePayment = InferEntity<typeof OfflinePayment>;
