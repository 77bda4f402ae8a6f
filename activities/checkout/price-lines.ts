import { MAX_QUANTITY, mergeLines } from '../../shared/checkout/lines.js';
import type { Line, PricedItem, PriceOffer } from '../../shared/checkout/types.js';
import { findItems, type Item } from '../../shared/db/reads/items.js';
import { unitPrices, type PriceRequest } from '../../shared/pricing/unit-prices.js';
import { problem, refuseIfAny } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';

type Audience = PriceRequest['buyer'];

export const notOnSale = (sku: string, index: number) =>
  problem('NOT_FOUND', `Nothing is on sale with the SKU "${sku}".`, `lines.${index}.sku`);

/** Merges the lines by SKU and finds their goods. What is disabled or has no price here counts as unknown. */
export async function findLines(
  { db, channel }: Scope,
  buyer: Audience,
  lines: Line[],
  sold?: Map<string, PriceOffer[]>,
): Promise<Array<Item & Line>> {
  const merged = mergeLines(lines);
  const skus = merged.map(({ sku }) => sku);
  const items = await findItems(db, channel, buyer, skus, sold);
  refuseIfAny(
    merged.flatMap(({ sku, quantity, index }) => {
      if (!items.has(sku)) return [notOnSale(sku, index)];
      if (quantity <= MAX_QUANTITY) return [];
      return [
        problem('INVALID_INPUT', `Must be at most ${MAX_QUANTITY} for one SKU.`, `lines.${index}.quantity`),
      ];
    }),
  );
  return merged.map(({ sku, quantity }) => ({ ...items.get(sku)!, quantity }));
}

export async function priceItems(
  scope: Scope,
  buyer: Audience,
  items: Array<Item & Line>,
): Promise<PricedItem[]> {
  const prices = await unitPrices(scope, { buyer, items });
  return items.map((item, index) => ({ ...item, unitPrice: prices[index]! }));
}
