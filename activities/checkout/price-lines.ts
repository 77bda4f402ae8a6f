import { MAX_QUANTITY, mergeLines } from '../../shared/checkout/lines.js';
import type { Line, PricedItem } from '../../shared/checkout/types.js';
import { findItems } from '../../shared/db/reads/items.js';
import type { Amount } from '../../shared/money/money.js';
import { problem, refuseIfAny } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';

/** Merges the lines by SKU and prices them. What is disabled or has no price here counts as unknown. */
export async function priceLines(
  { db, channel }: Scope,
  lines: Line[],
  sold?: Map<string, Amount>,
): Promise<PricedItem[]> {
  const merged = mergeLines(lines);
  const skus = merged.map(({ sku }) => sku);
  const items = await findItems(db, channel, skus, sold);
  refuseIfAny(
    merged.flatMap(({ sku, quantity, index }) => {
      if (!items.has(sku))
        return [problem('NOT_FOUND', `Nothing is on sale with the SKU "${sku}".`, `lines.${index}.sku`)];
      if (quantity <= MAX_QUANTITY) return [];
      return [
        problem('INVALID_INPUT', `Must be at most ${MAX_QUANTITY} for one SKU.`, `lines.${index}.quantity`),
      ];
    }),
  );
  return merged.map(({ sku, quantity }) => ({ ...items.get(sku)!, quantity }));
}
