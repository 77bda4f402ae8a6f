import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { ShippingRate } from '../../strategies/shipping.js';
import { flag, json, key, text, timestamp } from '../columns.js';

/** What a provider last quoted for some goods and an address. */
export const CarrierQuote = defineEntity({
  name: 'CarrierQuote',
  properties: {
    id: key(text()),
    /** A hash of the provider's settings at the time. */
    settings: text(),
    rates: json<ShippingRate[]>(),
    isFallback: flag(),
    quotedAt: timestamp(),
  },
});
export type CarrierQuote = InferEntity<typeof CarrierQuote>;
