import { z } from 'zod';
import { MAX_QUANTITY } from '../checkout/lines.js';
import { FEE_TYPES } from '../fees/types.js';
import {
  amountSetting,
  code,
  count,
  coupon,
  currency,
  decimal,
  instant,
  optional,
  percent,
  sku,
  slug,
  text,
  uniqueList,
  wholeNumber,
} from '../input/fields.js';
import { slugOf } from './catalog-input.js';

const quantity = wholeNumber(1, MAX_QUANTITY);
const period = { startsAt: instant.nullish(), endsAt: instant.nullish() };
const named = { code, name: optional(text()), enabled: optional(z.boolean()) };

const listOf = <T extends z.ZodType>(entry: T) =>
  z.array(entry).min(1, 'Must not be empty. Use null for no limit.');
const selection = {
  products: listOf(slug),
  skus: listOf(sku),
  categories: listOf(text().transform(slugOf)),
  collections: listOf(text().transform(slugOf)),
};
const changedSelection = {
  products: selection.products.nullish(),
  skus: selection.skus.nullish(),
  categories: selection.categories.nullish(),
  collections: selection.collections.nullish(),
};

const entryInput = z.strictObject({ sku, price: decimal.nullable(), minQuantity: optional(quantity) });

export const priceListInput = z.strictObject({
  ...named,
  ...period,
  currency: optional(currency),
  group: code.nullish(),
  account: code.nullish(),
  percentOff: percent.nullish(),
  /** Matched by SKU and least quantity. A null price removes one. */
  prices: optional(uniqueList(entryInput, 'sku', (entry) => `${entry.sku} from ${entry.minQuantity ?? 1}`)),
});
export type PriceListChange = z.output<typeof priceListInput>;

export const promotionInput = z.strictObject({
  ...named,
  ...period,
  ...changedSelection,
  channels: optional(z.array(code)),
  groups: optional(z.array(code)),
  coupon: coupon.nullish(),
  percentOff: percent.nullish(),
  amountOff: amountSetting.nullish(),
  buyXGetY: z
    .strictObject({
      buy: quantity,
      get: quantity,
      percentOff: percent.default('100'),
      of: z.strictObject(selection).partial().optional(),
    })
    .nullish(),
  freeShipping: optional(z.boolean()),
  minSubtotal: amountSetting.nullish(),
  minQuantity: quantity.nullish(),
  usageLimit: count.nullish(),
  perCustomerLimit: count.nullish(),
  exclusive: optional(z.boolean()),
  priority: optional(count),
});
export type PromotionChange = z.output<typeof promotionInput>;

export const feeInput = z.strictObject({
  ...named,
  ...changedSelection,
  channels: optional(z.array(code)),
  type: optional(z.enum(FEE_TYPES)),
  amount: amountSetting.nullish(),
  percent: percent.nullish(),
  unitsPerBox: quantity.nullish(),
  gramsPerBox: wholeNumber(1, 1_000_000_000).nullish(),
  taxCategory: text().nullish(),
});
export type FeeChange = z.output<typeof feeInput>;
