import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Amount } from '../../money/money.js';
import {
  flag,
  integer,
  json,
  key,
  maybe,
  numeric,
  reference,
  serial,
  text,
  timestamp,
  uuid,
} from '../columns.js';

export type TermKind = 'category' | 'collection' | 'brand' | 'trait' | 'tax_category' | 'tag';

/** A category, collection, brand, trait, tax category or tag. Products, pages and media hold their slugs. */
export const Term = defineEntity({
  name: 'Term',
  properties: { kind: key(text<TermKind>()), slug: key(text()), name: text() },
});
export type Term = InferEntity<typeof Term>;

/** Makes a trait of variants a choice for buyers. Each variant holds its value as its trait `key`. */
export const Attribute = defineEntity({
  name: 'Attribute',
  properties: { key: key(text()), name: text(), values: json<string[]>() },
});
export type Attribute = InferEntity<typeof Attribute>;

export const Product = defineEntity({
  name: 'Product',
  properties: {
    id: key(uuid()),
    /** Lists are in the order that products were added. */
    position: serial(),
    slug: text(),
    name: text(),
    description: maybe(text()),
    enabled: flag(),
    /** False keeps it out of lists and search, though it is still sold. */
    listed: flag(),
    /** Links, which Pawl never fetches. */
    images: json<string[]>(),
    /** Empty for every channel. */
    channels: json<string[]>(),
    brand: maybe(text()),
    categories: json<string[]>(),
    collections: json<string[]>(),
    traits: json<Record<string, string>>(),
    taxCategory: maybe(text()),
  },
  uniques: [{ properties: 'slug' }, { properties: 'position' }],
});
export type Product = InferEntity<typeof Product>;

export const Variant = defineEntity({
  name: 'Variant',
  properties: {
    id: key(uuid()),
    productId: reference(Product, 'product_id'),
    position: integer(),
    sku: text(),
    name: maybe(text()),
    enabled: flag(),
    trackStock: flag(),
    requiresShipping: flag(),
    weightGrams: integer(),
    lengthMm: maybe(integer()),
    widthMm: maybe(integer()),
    heightMm: maybe(integer()),
    /** Laid over the product's. */
    traits: json<Record<string, string>>(),
    saleStartsAt: maybe(timestamp()),
    saleEndsAt: maybe(timestamp()),
  },
  uniques: [{ properties: 'sku' }],
  indexes: [{ properties: 'productId' }],
});
export type Variant = InferEntity<typeof Variant>;

export interface PriceTier {
  minQuantity: number;
  amount: Amount;
}

export const Price = defineEntity({
  name: 'Price',
  properties: {
    variantId: key(reference(Variant, 'variant_id', 'cascade')),
    currency: key(text()),
    amount: numeric(),
    saleAmount: maybe(numeric()),
    tiers: json<PriceTier[]>(),
  },
});
export type Price = InferEntity<typeof Price>;
