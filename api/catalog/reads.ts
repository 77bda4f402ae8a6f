import { shopperOf } from '../../shared/auth/caller.js';
import type { PriceOffer } from '../../shared/checkout/types.js';
import { sqlOn } from '../../shared/db/database.js';
import { Price, Product, StockLevel, Term, type TermKind, Variant } from '../../shared/db/entities/index.js';
import { PRODUCT_IN_CHANNEL } from '../../shared/db/reads/items.js';
import { offersSql } from '../../shared/db/reads/offers.js';
import { availableStock } from '../../shared/db/reads/stock.js';
import { uuid } from '../../shared/input/fields.js';
import { requirePermission } from '../access.js';
import { verdictsByProduct } from '../compliance/viewer.js';
import { groupBy, type Batch, type Context } from '../context.js';
import { remembered } from './remembered.js';

interface Filter {
  id?: string | null;
  slug?: string | null;
  includeDisabled?: boolean | null;
  respectCompliance?: boolean | null;
}

export function ignoresCompliance({ caller }: Context, { respectCompliance }: Filter): boolean {
  if (respectCompliance !== false) return false;
  requirePermission(caller, 'catalog.view');
  return true;
}

export interface ProductView extends Product {
  /** Staff have turned compliance off, so its prices show whatever the rules say. */
  unrestricted?: boolean;
}

/** One that a rule hides is still given, so that its page can say so. One outside the caller's own catalogue is not. */
export async function findProduct(context: Context, filter: Filter): Promise<ProductView | null> {
  const { db, channel, caller } = context;
  const { id, slug, includeDisabled } = filter;
  const unrestricted = ignoresCompliance(context, filter);
  if (id ? !uuid.safeParse(id).success : !slug) return null;
  const query = db.createQueryBuilder(Product, 'product').select('*');
  if (includeDisabled) requirePermission(caller, 'catalog.view');
  else query.andWhere(PRODUCT_IN_CHANNEL, [channel.code]);
  if (id) query.andWhere({ id });
  if (typeof slug === 'string') query.andWhere({ slug });
  const product = await query.getSingleResult();
  const isShown = product && (unrestricted || (await context.load(verdictsByProduct, product.id)).accessible);
  return isShown ? { ...product, unrestricted } : null;
}

export interface TraitView {
  key: string;
  value: string;
}

export interface VariantView extends Variant {
  /** The caller's, in the channel's currency. Null where there are none, or a rule hides them. */
  offers: PriceOffer[] | null;
  hasSaleDates: boolean;
}

const readVariants: Batch<VariantView[]> = async ({ db, channel, caller }, productIds) => {
  const offers = offersSql(shopperOf(caller));
  const rows = await sqlOn(db)<VariantView>(
    `select id, product_id as "productId", position, sku, name, enabled, track_stock as "trackStock",
            requires_shipping as "requiresShipping", weight_grams as "weightGrams", length_mm as "lengthMm",
            width_mm as "widthMm", height_mm as "heightMm", traits, ${offers.sql} as offers,
            coalesce(sale_starts_at, sale_ends_at) is not null as "hasSaleDates"
     from variant left join price on price.variant_id = variant.id and price.currency = ?
     where product_id in (?) order by position`,
    [...offers.parameters, channel.currency, productIds],
  );
  return groupBy(productIds, rows, (row) => row.productId);
};

const listPricedVariants = remembered(
  'variants',
  readVariants,
  (variants) => !variants.some(({ hasSaleDates }) => hasSaleDates),
);

/** Price lists start and end by the clock, so those who may have one are priced anew each time. */
export const variantsByProduct: Batch<VariantView[]> = (context, ids) =>
  (context.caller.membership ?? context.caller.group)
    ? readVariants(context, ids)
    : listPricedVariants(context, ids);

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

export const saleDatesByVariant: Batch<Pick<Variant, 'saleStartsAt' | 'saleEndsAt'>> = async (
  { db },
  ids,
) => {
  const variants = new Map(
    (await db.find(Variant, { id: [...ids] })).map((variant) => [variant.id, variant]),
  );
  return ids.map((id) => variants.get(id)!);
};

export const stockByVariant: Batch<StockLevel[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await db.find(StockLevel, { variantId: [...ids] }, { orderBy: { warehouse: 'asc' } }),
    (row) => row.variantId,
  );

export const listTerms =
  (kind: TermKind) =>
  (_root: unknown, _args: unknown, { db }: Context) =>
    db.find(Term, { kind }, { orderBy: { name: 'asc' } });

export const termsBySlug =
  (kind: TermKind): Batch<Term> =>
  async ({ db }, slugs) => {
    const terms = new Map(
      (await db.find(Term, { kind, slug: [...new Set(slugs)] })).map((term) => [term.slug, term]),
    );
    return slugs.map((slug) => terms.get(slug)!);
  };
