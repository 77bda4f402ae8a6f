import { z } from 'zod';
import { MAX_QUANTITY } from '../checkout/lines.js';
import {
  code,
  count,
  currency,
  decimal,
  instant,
  optional,
  sku,
  slug,
  text,
  uniqueList,
  wholeNumber,
} from '../input/fields.js';

// Throughout a store file, a key that is left out stays as it is, and null clears one that can be empty.

const traitValue = z.preprocess(
  (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
  text(1000).nullable(),
);

const MAX_ENTRIES = 1000;
const TOO_MANY = `Must have at most ${MAX_ENTRIES} entries.`;
const listOf = <Entry extends z.ZodType>(entry: Entry) => optional(z.array(entry).max(MAX_ENTRIES, TOO_MANY));

const traits = optional(
  z.record(text(), traitValue).refine((all) => Object.keys(all).length <= MAX_ENTRIES, TOO_MANY),
);

const imageLink = text(2000).regex(
  /^(https?:\/\/|[^:]*$)/i,
  'Must be an http or https link, or a file name.',
);

const variantInput = z.strictObject({
  sku,
  name: text().nullish(),
  enabled: optional(z.boolean()),
  /** In the default channel's currency. */
  price: optional(decimal),
  prices: optional(z.record(currency, decimal.nullable())),
  salePrice: decimal.nullish(),
  salePrices: optional(z.record(currency, decimal.nullable())),
  saleStartsAt: instant.nullish(),
  saleEndsAt: instant.nullish(),
  /** Replaces all of the variant's tiers. */
  tiers: optional(
    z.array(
      z.strictObject({
        minQuantity: wholeNumber(2, MAX_QUANTITY),
        price: decimal,
        currency: optional(currency),
      }),
    ),
  ),
  traits,
  /** Units on hand: in the default warehouse, or by warehouse. Null stops tracking. */
  stock: z
    .union([count, z.record(code, count)], {
      error: 'Must be a whole number of zero or more, or one for each warehouse.',
    })
    .nullish(),
  /** Follows `stock` where it is left out. False keeps a count without limiting sales by it. */
  trackStock: optional(z.boolean()),
  requiresShipping: optional(z.boolean()),
  weightGrams: optional(count),
  lengthMm: count.nullish(),
  widthMm: count.nullish(),
  heightMm: count.nullish(),
});
export type VariantChange = z.output<typeof variantInput>;

export const productInput = z.strictObject({
  slug,
  name: optional(text(500)),
  description: text(100_000, 0).nullish(),
  enabled: optional(z.boolean()),
  listed: optional(z.boolean()),
  images: listOf(imageLink),
  channels: listOf(code),
  brand: text().nullish(),
  categories: listOf(text()),
  collections: listOf(text()),
  traits,
  taxCategory: text().nullish(),
  variants: optional(z.array(variantInput)),
});
export type ProductChange = z.output<typeof productInput>;

export const productsInput = uniqueList(productInput, 'slug', (product) => product.slug).superRefine(
  (products, context) => {
    const seen = new Set<string>();
    products.forEach(({ variants = [] }, productIndex) =>
      variants.forEach((variant, index) => {
        const path = [productIndex, 'variants', index, 'sku'];
        if (seen.has(variant.sku))
          context.addIssue({ code: 'custom', path, message: `"${variant.sku}" is listed twice.` });
        seen.add(variant.sku);
      }),
    );
  },
);

export const termInput = z.strictObject({ slug, name: text() });
export type TermChange = z.output<typeof termInput>;

/** A trait's slug is its key, which is any text. */
export const traitInput = termInput.extend({ slug: text() });

export const attributeInput = z.strictObject({
  key: text(),
  name: optional(text()),
  values: optional(
    z
      .array(text(1000))
      .max(MAX_ENTRIES, `Must be at most ${MAX_ENTRIES} values.`)
      .transform((values) => [...new Set(values)]),
  ),
});
export type AttributeChange = z.output<typeof attributeInput>;

/** The slug that a category, collection, brand or tax category gets by being named. */
export function slugOf(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}_+]+/gu);
  return words?.join('-') ?? encodeURIComponent(name);
}
