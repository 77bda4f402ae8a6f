import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Problem } from '../../problems.js';
import type { Cadence } from '../../recurring/cadence.js';
import type { RecurringPurchase } from '../../recurring/input.js';
import { createdAt, integer, json, key, maybe, reference, text } from '../columns.js';
import { Account } from './accounts.js';
import { Order } from './orders.js';
import { User } from './users.js';

/** The row decides what is due. Its Schedule is made from it, and only wakes it. */
export const RecurringOrder = defineEntity({
  name: 'RecurringOrder',
  properties: {
    /** A keyed hash of channel, buyer and idempotency key. */
    id: key(text()),
    fingerprint: text(),
    channel: text(),
    customerId: reference(User, 'customer_id'),
    account: maybe(reference(Account, 'account')),
    name: maybe(text()),
    purchase: json<RecurringPurchase>(),
    cadence: json<Cadence>(),
    status: text<'ACTIVE' | 'PAUSED' | 'CANCELLED'>(),
    nextDate: text(),
    /** The latest date that has had its run. */
    lastDate: maybe(text()),
    failuresInARow: integer(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: 'customerId' }, { properties: 'account' }],
});
export type RecurringOrder = InferEntity<typeof RecurringOrder>;

export const RecurringRun = defineEntity({
  name: 'RecurringRun',
  properties: {
    /** A keyed hash of the firing, and the id of its checkout. */
    id: key(text()),
    recurringOrderId: reference(RecurringOrder, 'recurring_order_id'),
    /** Missing where the buyer asked for it. */
    date: maybe(text()),
    status: text<'RUNNING' | 'PLACED' | 'FAILED'>(),
    orderId: maybe(reference(Order, 'order_id')),
    problems: json<Problem[]>(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: ['recurringOrderId', 'createdAt'] }],
});
export type RecurringRun = InferEntity<typeof RecurringRun>;
