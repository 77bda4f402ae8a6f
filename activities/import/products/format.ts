import type { z } from 'zod';
import type { productInput } from '../../../shared/store/catalog-input.js';
import type { Title } from '../csv/columns.js';
import type { Row } from '../csv/row.js';
import type { Format } from '../csv/table.js';
import type { PlanContext } from '../importer.js';

type ProductInput = z.input<typeof productInput>;
type ProductFields = Omit<ProductInput, 'slug' | 'variants' | 'images'>;
export type VariantFields = Omit<NonNullable<ProductInput['variants']>[number], 'sku'>;

/** The rows of one product. */
export interface Family {
  /** Without one, the rows can only change variants that the store has. */
  slug?: string;
  /** The file has no slugs, so a product that already holds these SKUs keeps its own. */
  isSlugMadeUp?: boolean;
  /** The file has names, but none for this product, so the rows can only change one that the store has. */
  isNameless?: boolean;
  /** The row with the product's own fields. */
  head?: Row;
  /** The head comes first. */
  rows: Row[];
}

export type Options = Array<[name: string, value: string]>;

/** How one program writes products. Only `product` and `variant` may refuse. */
export interface ProductFormat extends Format {
  families(rows: Row[], context: PlanContext): Family[];
  isVariant(row: Row): boolean;
  sku(row: Row): string | null | undefined;
  /** What tells a variant from its siblings. */
  options?(row: Row, head: Row | undefined): Options;
  images?(row: Row): string[] | undefined;
  product?(head: Row, context: PlanContext): ProductFields;
  variant(row: Row, context: PlanContext, head: Row | undefined): VariantFields;
}

/** Rows with one slug are one product, wherever they stand. Its head is the first that has a name. */
export function familiesBySlug(
  rows: Row[],
  slugOfRow: (row: Row) => string | null | undefined,
  name: Title,
): Family[] {
  const families: Family[] = [];
  const bySlug = new Map<string, Family>();
  for (const row of rows) {
    const slug = slugOfRow(row) ?? undefined;
    const family = slug && bySlug.get(slug);
    if (!family) {
      families.push({ slug, head: slug ? row : undefined, rows: [row] });
      if (slug) bySlug.set(slug, families.at(-1)!);
    } else if (row.text(name) && !family.head!.text(name)) {
      family.head = row;
      family.rows.unshift(row);
    } else family.rows.push(row);
  }
  return families.map((family) => ({ ...family, isNameless: family.head?.text(name) === null }));
}
