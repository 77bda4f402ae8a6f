import { sqlOn } from '../../shared/db/database.js';
import {
  Price,
  Product,
  StockLevel,
  Term,
  type TermKind,
  type Variant,
} from '../../shared/db/entities/index.js';
import { PRODUCT_IN_CHANNEL } from '../../shared/db/reads/items.js';
import { availableStock } from '../../shared/db/reads/stock.js';
import type { Amount } from '../../shared/money/money.js';
import { slugOf } from '../../shared/store/catalog-input.js';
import { requirePermission } from '../access.js';
import { groupBy, type Batch, type Context } from '../context.js';
import { containing } from '../paging.js';

type Filter = Partial<Record<'slug' | 'search' | 'category' | 'collection' | 'brand', string | null>> & {
  includeDisabled?: boolean | null;
};

export function selectProducts({ db, channel, caller }: Context, filter: Filter) {
  const query = db.createQueryBuilder(Product, 'product').select('*');
  const { slug, search, category, collection, brand } = filter;
  if (filter.includeDisabled) requirePermission(caller, 'catalog.view');
  else query.andWhere(PRODUCT_IN_CHANNEL, [channel.code]);
  if (typeof slug === 'string') query.andWhere({ slug });
  else if (!filter.includeDisabled) query.andWhere({ listed: true });
  if (brand) query.andWhere({ brand: slugOf(brand) });
  if (category) query.andWhere('product.categories @> to_jsonb(?::text)', [slugOf(category)]);
  if (collection) query.andWhere('product.collections @> to_jsonb(?::text)', [slugOf(collection)]);
  if (search?.trim()) {
    const shown = filter.includeDisabled ? 'true' : 'enabled';
    const inSku = `exists (select from variant where product_id = product.id and ${shown} and sku ilike ?)`;
    query.andWhere(`product.name ilike ? or ${inSku}`, [containing(search), containing(search)]);
  }
  return query;
}

export interface VariantView extends Variant {
  /** In the channel's currency. */
  amount: Amount | null;
}

export const variantsByProduct: Batch<VariantView[]> = async ({ db, channel }, productIds) => {
  const rows = await sqlOn(db)<VariantView>(
    `select id, product_id as "productId", position, sku, name, enabled, track_stock as "trackStock",
            requires_shipping as "requiresShipping", weight_grams as "weightGrams", length_mm as "lengthMm",
            width_mm as "widthMm", height_mm as "heightMm", price.amount
     from variant left join price on price.variant_id = variant.id and price.currency = ?
     where product_id in (?) order by position`,
    [channel.currency, productIds],
  );
  return groupBy(productIds, rows, (row) => row.productId);
};

export const availableByVariant: Batch<number> = async ({ db }, ids) => {
  const stock = await availableStock(db, ids);
  return ids.map((id) => stock.get(id) ?? 0);
};

export const pricesByVariant: Batch<Price[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await db.find(Price, { variantId: [...ids] }, { orderBy: { currency: 'asc' } }),
    (row) => row.variantId,
  );

export const stockByVariant: Batch<StockLevel[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await db.find(StockLevel, { variantId: [...ids] }, { orderBy: { warehouse: 'asc' } }),
    (row) => row.variantId,
  );

export const termsBySlug =
  (kind: TermKind): Batch<Term> =>
  async ({ db }, slugs) => {
    const terms = new Map(
      (await db.find(Term, { kind, slug: [...new Set(slugs)] })).map((term) => [term.slug, term]),
    );
    return slugs.map((slug) => terms.get(slug)!);
  };
