import { plainText } from '../../shared/content/html.js';
import { sqlOn, type Db } from '../../shared/db/database.js';
import type { Product } from '../../shared/db/entities/index.js';
import { SALE_IS_ON } from '../../shared/db/reads/offers.js';
import type { Amount } from '../../shared/money/money.js';
import { minorUnits, termFacet, traitFacet } from '../../shared/search/facets.js';
import { wordsOf } from '../../shared/search/words.js';
import type { SearchDocument } from '../../shared/strategies/search.js';

const DESCRIPTION_WORDS = 100;
const SORT_NAME_LENGTH = 48;
/** A longer one is prose, and may not fit in an index entry. */
const MAX_TRAIT_LENGTH = 200;

interface VariantRow {
  sku: string;
  name: string | null;
  enabled: boolean;
  traits: Record<string, string>;
  prices: Record<string, Amount> | null;
  repriceAt: string | null;
}

export interface ProductDocument extends Omit<SearchDocument, 'slots' | 'visibleGroups'> {
  name: string;
  /** From disabled variants' SKUs. */
  staffWords: string[];
  repriceAt?: string;
}

const distinct = <T>(values: T[]): T[] => [...new Set(values)];

function lowestPrices(variants: VariantRow[]): Record<string, number> {
  const prices: Record<string, number> = {};
  for (const [currency, amount] of variants.flatMap((variant) => Object.entries(variant.prices ?? {})))
    prices[currency] = Math.min(prices[currency] ?? Infinity, minorUnits(amount, currency));
  return prices;
}

function documentOf(product: Product, all: VariantRow[]): ProductDocument {
  const variants = all.filter(({ enabled }) => enabled);
  const traitSets = variants.length > 0 ? variants.map(({ traits }) => traits) : [{}];
  const nameWords = wordsOf(product.name);
  const described = distinct(wordsOf(plainText(product.description ?? '')));
  return {
    id: product.id,
    position: Number(product.position),
    slug: product.slug,
    name: product.name,
    sortName: [...nameWords.join(' ')].slice(0, SORT_NAME_LENGTH).join(''),
    shown: product.enabled && product.listed,
    channels: product.channels,
    nameWords: distinct(nameWords),
    otherWords: distinct([
      ...wordsOf([product.brand, ...variants.flatMap(({ sku, name }) => [sku, name])].join(' ')),
      ...described.slice(0, DESCRIPTION_WORDS),
    ]).filter((word) => !nameWords.includes(word)),
    staffWords: distinct(all.flatMap(({ sku, enabled }) => (enabled ? [] : wordsOf(sku)))),
    skus: variants.map(({ sku }) => sku.toLowerCase()),
    facets: distinct([
      ...product.categories.map((slug) => termFacet('category', slug)),
      ...product.collections.map((slug) => termFacet('collection', slug)),
      ...(product.brand ? [termFacet('brand', product.brand)] : []),
      ...traitSets
        .flatMap((traits) => Object.entries({ ...product.traits, ...traits }))
        .filter(([, value]) => value.length <= MAX_TRAIT_LENGTH)
        .map(([key, value]) => traitFacet(key, value)),
    ]),
    prices: lowestPrices(variants),
    repriceAt: variants.flatMap(({ repriceAt }) => repriceAt ?? []).sort()[0],
  };
}

/** The products as every engine sees them. */
export async function readDocuments(db: Db, ids: string[]): Promise<ProductDocument[]> {
  if (ids.length === 0) return [];
  const rows = await sqlOn(db)<Product & { variants: VariantRow[] | null }>(
    `select product.*,
       (select json_agg(json_build_object('sku', sku, 'name', name, 'enabled', enabled, 'traits', traits,
          'repriceAt', case when sale_starts_at > now() then sale_starts_at when sale_ends_at > now() then sale_ends_at end,
          'prices', (select json_object_agg(currency, least(amount, case when ${SALE_IS_ON} then sale_amount end)::text)
                     from price where variant_id = variant.id)) order by position)
        from variant where product_id = product.id) as variants
     from product where id = any(?::uuid[])`,
    [`{${ids.join()}}`],
  );
  return rows.map((row) => documentOf(row, row.variants ?? []));
}
