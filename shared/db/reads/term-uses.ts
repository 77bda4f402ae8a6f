import type { TermKind } from '../entities/index.js';

const inList = (column: string) =>
  `select id as product_id, jsonb_array_elements_text(${column}) as slug, null as value from product`;
const inColumn = (column: string) =>
  `select id as product_id, ${column} as slug, null as value from product where ${column} is not null`;

/** For each kind, a statement that gives `product_id`, `slug` and a trait's `value` wherever a product has such a term. */
export const TERM_USES: Record<Exclude<TermKind, 'tag'>, string> = {
  category: inList('categories'),
  collection: inList('collections'),
  brand: inColumn('brand'),
  tax_category: inColumn('tax_category'),
  trait: `select id as product_id, key as slug, value from product, jsonb_each_text(traits)
          union all select product_id, key, value from variant, jsonb_each_text(traits)`,
};
