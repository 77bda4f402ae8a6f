import { sqlOn, type Db } from '../../../shared/db/database.js';
import { isStorable } from '../../../shared/input/fields.js';
import { parseInput } from '../../../shared/input/parse.js';
import { refuse } from '../../../shared/problems.js';
import { productInput, type ProductChange } from '../../../shared/store/catalog-input.js';
import { forEachInBatches, inBatches } from '../batches.js';
import type { Row } from '../csv/row.js';
import type { Table } from '../csv/table.js';
import type { Line, PlanContext } from '../importer.js';
import type { Family, ProductFormat } from './format.js';
import { assignSkus, findOwners, type Owner } from './skus.js';

interface Reading extends PlanContext {
  format: ProductFormat;
  skus: Map<Row, string>;
  owners: Map<string, Owner>;
  /** Of products that would be created with no name, as from a row of totals. */
  namelessSlugs: Set<string>;
}

async function findNamelessSlugs(db: Db, families: Family[]): Promise<Set<string>> {
  const slugs = new Set(families.flatMap(({ slug, isNameless }) => (slug && isNameless ? slug : [])));
  for await (const batch of inBatches([...slugs].filter(isStorable))) {
    const known = await sqlOn(db)<{ slug: string }>('select slug from product where slug in (?)', [batch]);
    for (const { slug } of known) slugs.delete(slug);
  }
  return slugs;
}

const ownerOf = (row: Row, { skus, owners }: Reading) => owners.get(skus.get(row) ?? '');

function slugFor({ slug, isSlugMadeUp, rows }: Family, reading: Reading): string | undefined {
  if (slug && !isSlugMadeUp) return slug;
  return rows.map((row) => ownerOf(row, reading)).find(Boolean)?.slug ?? slug;
}

function readRow(row: Row, slug: string | undefined, head: Row | undefined, reading: Reading): ProductChange {
  const { format, currency, notes } = reading;
  const [sku, owner] = [reading.skus.get(row), ownerOf(row, reading)];
  row.assertShape();
  if (!slug)
    refuse(
      'NOT_FOUND',
      sku ? `The store has no SKU "${sku}", and the file no product for it.` : 'It names no product.',
    );
  if (owner && owner.slug !== slug)
    refuse('INVALID_INPUT', `The SKU "${sku}" belongs to the product "${owner.slug}".`);
  if (reading.namelessSlugs.has(slug))
    refuse('NOT_FOUND', `The store has no product "${slug}", and the file no name for it.`);

  const variant = sku === undefined ? undefined : { ...format.variant(row, reading, head), sku };
  if (owner?.isOnSale && variant?.prices && !variant.salePrices)
    notes.warn(row.number, `"${sku}" also has a sale price in ${currency}, which stays.`);
  const product = row === head ? format.product?.(row, reading) : undefined;
  return parseInput(productInput, {
    ...product,
    slug,
    images: format.images?.(row),
    variants: variant && [variant],
  });
}

/** A refused head takes the whole product with it. Any other row is refused alone. */
function readFamily(family: Family, reading: Reading): Array<Line<ProductChange>> {
  const { notes } = reading;
  const { head, rows } = family;
  const slug = slugFor(family, reading);
  const lines: Array<Line<ProductChange>> = [];
  for (const row of rows) {
    const needs = row === head ? undefined : head?.number;
    if (notes.isRefused(row.number)) continue;
    if (needs && notes.isRefused(needs)) notes.refuseWithProduct(row.number, needs);
    else
      notes.attempt(row.number, () =>
        lines.push({ row: row.number, needs, change: readRow(row, slug, head, reading) }),
      );
  }

  // The list is saved whole, so the head carries the pictures of every row.
  const images = lines.some(({ change }) => change.images)
    ? [...new Set(lines.flatMap(({ change }) => change.images ?? []))]
    : undefined;
  for (const { row, change } of lines) change.images = row === head?.number ? images : undefined;
  return lines;
}

export async function planProducts({ format, rows }: Table<ProductFormat>, context: PlanContext) {
  const families = format.families(rows, context);
  const skus = await assignSkus(format, families, context.notes);
  const owners = await findOwners(context.db, [...skus.values()], context.currency);
  const namelessSlugs = await findNamelessSlugs(context.db, families);
  const reading = { ...context, format, skus, owners, namelessSlugs };

  const bySlug = new Map<string, Array<Line<ProductChange>>>();
  await forEachInBatches(families, (family) => {
    for (const line of readFamily(family, reading)) {
      if (!bySlug.has(line.change.slug)) bySlug.set(line.change.slug, []);
      bySlug.get(line.change.slug)!.push(line);
    }
  });
  return [...bySlug.values()];
}
