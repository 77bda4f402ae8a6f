import type { Amount } from '../../money/money.js';
import type { ProductFacts } from '../../strategies/compliance.js';
import { sqlOn, type Db } from '../database.js';

interface Row extends Pick<ProductFacts, 'id' | 'slug' | 'categories' | 'collections'> {
  position: string;
  brand: string | null;
  traits: Record<string, string>;
  variants: Array<{ traits: Record<string, string>; prices: Record<string, Amount> | null }> | null;
}

/** Some products, or the next page after a position. */
export type ProductBatch = { ids: string[] } | { after: string; limit: number };

export async function productFacts(
  db: Db,
  batch: ProductBatch,
): Promise<Array<ProductFacts & { position: string }>> {
  if ('ids' in batch && batch.ids.length === 0) return [];
  const [which, parameters] =
    'ids' in batch
      ? ['id in (?)', [batch.ids]]
      : ['position > ? order by position limit ?', [batch.after, batch.limit]];
  const rows = await sqlOn(db)<Row>(
    `select id, position, slug, brand, categories, collections, traits,
       (select json_agg(json_build_object('traits', traits, 'prices',
          (select json_object_agg(currency, amount::text) from price where variant_id = variant.id)))
        from variant where product_id = product.id and enabled) as variants
     from product where ${which}`,
    parameters,
  );
  return rows.map(({ traits, variants, brand, ...product }) => {
    const prices: ProductFacts['prices'] = {};
    for (const [currency, amount] of variants?.flatMap((variant) => Object.entries(variant.prices ?? {})) ??
      []) {
      (prices[currency] ??= []).push(amount);
    }
    const traitSets = variants?.map((variant) => ({ ...traits, ...variant.traits })) ?? [traits];
    return { ...product, brand: brand ?? undefined, traitSets, prices };
  });
}
