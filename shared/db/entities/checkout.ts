import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { CartContents } from '../../carts/messages.js';
import type { CheckoutPlan, PendingAction, Verdicts } from '../../checkout/messages.js';
import type { Quote } from '../../checkout/types.js';
import type { Problem } from '../../problems.js';
import { createdAt, json, key, maybe, text, timestamp, uuid } from '../columns.js';

export const Cart = defineEntity({
  name: 'Cart',
  properties: {
    id: key(uuid()),
    channel: text(),
    customerId: maybe(uuid()),
    status: text<'open' | 'checking_out' | 'ordered' | 'expired'>(),
    /** The one checkout that is running or was placed. */
    checkoutId: maybe(text()),
    contents: json<CartContents>(),
    expiresAt: timestamp(),
  },
  indexes: [{ properties: 'customerId' }],
});
export type Cart = InferEntity<typeof Cart>;

export const Checkout = defineEntity({
  name: 'Checkout',
  properties: {
    /** A keyed hash of channel, caller and idempotency key, so this row keeps the key for good. */
    id: key(text()),
    /** A keyed hash of the input. */
    fingerprint: text(),
    channel: text(),
    /** Leaves `running` once: for `placed`, or for `undoing` and then `failed`. */
    status: text<'running' | 'placed' | 'undoing' | 'failed'>(),
    /** Chosen at the start, so that stock and payments are held under the order's id all along. */
    orderId: uuid(),
    cartId: maybe(uuid()),
    customerId: maybe(uuid()),
    quote: maybe(json<Quote>()),
    plan: maybe(json<CheckoutPlan>()),
    cardId: maybe(uuid()),
    verdicts: maybe(json<Verdicts>()),
    /** Set while the checkout waits for the buyer. */
    action: maybe(json<PendingAction>()),
    problems: json<Problem[]>(),
    createdAt: createdAt(),
  },
  uniques: [{ properties: 'orderId' }],
  indexes: [{ properties: 'cardId' }],
});
export type Checkout = InferEntity<typeof Checkout>;
