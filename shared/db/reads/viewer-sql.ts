import { bitsOf } from '../../compliance/cache.js';
import type { CatalogAccess, ProductSet } from '../../strategies/compliance.js';

export interface Fragment {
  sql: string;
  parameters: unknown[];
}

/** True where the `bit varying` column has none of the slots set. The cast pads a shorter row with zeros. */
export function noneSet(column: string, slots: number[]): string {
  if (slots.length === 0) return 'true';
  const mask = bitsOf(slots);
  return `(${column}::bit(${mask.length}) & B'${mask}') = B'${'0'.repeat(mask.length)}'`;
}

function inSet(
  table: string,
  { products = [], categories = [], collections = [], brands = [] }: ProductSet,
): Fragment {
  const list = 'array(select jsonb_array_elements_text(?))';
  return {
    sql: `(${table}.slug = any(${list}) or coalesce(${table}.brand = any(${list}), false)
      or jsonb_exists_any(${table}.categories, ${list}) or jsonb_exists_any(${table}.collections, ${list}))`,
    parameters: [products, brands, categories, collections].map((values) => JSON.stringify(values)),
  };
}

/** True for a row with a product's `slug`, `brand`, `categories` and `collections` that is in the viewer's catalogue. */
export function isAccessible(table: string, access: CatalogAccess[]): Fragment {
  const parts = access.flatMap(({ only, except }) => {
    const excluded = except && inSet(table, except);
    return [
      ...(only ? [inSet(table, only)] : []),
      ...(excluded ? [{ ...excluded, sql: `not ${excluded.sql}` }] : []),
    ];
  });
  return {
    sql: parts.map(({ sql }) => sql).join(' and ') || 'true',
    parameters: parts.flatMap(({ parameters }) => parameters),
  };
}
