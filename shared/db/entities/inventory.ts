import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import { integer, key, reference, uuid } from '../columns.js';
import { Variant } from './catalog.js';
import { Warehouse } from './settings.js';

export const StockLevel = defineEntity({
  name: 'StockLevel',
  properties: {
    variantId: key(reference(Variant, 'variant_id', 'cascade')),
    warehouse: key(reference(Warehouse, 'warehouse')),
    onHand: integer(),
    /** The sum of the reservations. */
    reserved: integer(),
  },
  checks: [{ name: 'stock_level_not_negative', expression: 'on_hand >= 0 and reserved >= 0' }],
});
export type StockLevel = InferEntity<typeof StockLevel>;

/** An order's claim on a warehouse's units. It exists before the order does, so it has no reference to it. */
export const StockReservation = defineEntity({
  name: 'StockReservation',
  properties: {
    orderId: key(uuid()),
    variantId: key(reference(Variant, 'variant_id')),
    warehouse: key(reference(Warehouse, 'warehouse')),
    reserved: integer(),
    shipped: integer(),
  },
});
