import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import { createdAt, key, numeric, reference, serial, text } from '../columns.js';
import { Order } from './orders.js';
import { SalesRep } from './sales-reps.js';

/** A trigger refuses to change or delete one. */
export const CommissionEntry = defineEntity({
  name: 'CommissionEntry',
  properties: {
    id: key(serial()),
    rep: reference(SalesRep, 'rep'),
    orderId: reference(Order, 'order_id'),
    currency: text(),
    /** Negative where commission is taken back. */
    amount: numeric(),
    createdAt: createdAt(),
  },
  indexes: [{ properties: ['rep', 'createdAt'] }, { properties: 'orderId' }],
});
export type CommissionEntry = InferEntity<typeof CommissionEntry>;
