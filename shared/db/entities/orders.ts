import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Address } from '../../addresses/address.js';
import type { Actor } from '../../auth/caller.js';
import type { ChosenShipping, TaxLine } from '../../checkout/types.js';
import type { PaymentStatus } from '../../payments/ledger.js';
import { createdAt, integer, json, key, maybe, numeric, reference, serial, text, uuid } from '../columns.js';
import { Variant } from './catalog.js';
import { Channel } from './settings.js';
import { User } from './users.js';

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
    email: text(),
    customerId: maybe(reference(User, 'customer_id')),
    shippingAddress: maybe(json<Address>()),
    billingAddress: maybe(json<Address>()),
    shipping: maybe(json<ChosenShipping>()),
    currency: text(),
    subtotal: numeric(),
    discountTotal: numeric(),
    shippingTotal: numeric(),
    feeTotal: numeric(),
    taxTotal: numeric(),
    grandTotal: numeric(),
    placedAt: createdAt(),
  },
  uniques: [{ properties: 'number' }],
  indexes: [{ properties: ['customerId', 'number'] }],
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
    discount: numeric(),
    taxLines: json<TaxLine[]>(),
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
