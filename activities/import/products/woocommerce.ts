import { DAY_MS } from '../../../shared/durations.js';
import { splitList } from '../../../shared/import/cell-text.js';
import type { Row } from '../csv/row.js';
import type { PlanContext } from '../importer.js';
import {
  codeIn,
  optionFields,
  pricesOf,
  slugMaker,
  unitsOf,
  untaxedCategory,
  warnOfBackorders,
} from './fields.js';
import type { Family, Options, ProductFormat, VariantFields } from './format.js';

const GRAMS = { kg: '1000', g: '1', lbs: '453.59237', oz: '28.349523125' };
const MILLIMETRES = { m: '1000', cm: '10', mm: '1', in: '25.4', yd: '914.4' };
const SALE_END = 'Date sale price ends';

const isType = (row: Row, ...types: string[]) =>
  row.list('Type', ',')?.some((type) => types.includes(type.toLowerCase())) ?? false;

/** An empty value on a variation means "any", and so is no option. */
const attributesOf = (row: Row): Options =>
  row.columns
    .matching(/^attribute(\d+)name$/)
    .sort((a, b) => Number(a) - Number(b))
    .flatMap((n): Options => {
      const [name, value] = [row.text(`Attribute ${n} name`), row.text(`Attribute ${n} value(s)`)];
      return name && value ? [[name, splitList(value, ',').join(', ')]] : [];
    });

const optionsOf = (row: Row): Options => (isType(row, 'variation') ? attributesOf(row) : []);

/** The unit is in the header. A variation with an empty cell has its product's measure. */
function measureOf(row: Row, head: Row | undefined, name: string, factors: Record<string, string>) {
  const unit = Object.keys(factors).find((candidate) => row.columns.has(`${name} (${candidate})`));
  const read = (from: Row | undefined) =>
    unit ? from?.measure(`${name} (${unit})`, factors[unit]) : undefined;
  return read(row) ?? read(head);
}

function stockOf(row: Row, context: PlanContext, head: Row | undefined): VariantFields {
  const own = row.text('Stock');
  if (own === 'parent' || (!own && head?.text('Stock'))) {
    context.notes.warn(
      row.number,
      "It shares its product's stock, which Pawl cannot do, so its stock is not tracked.",
    );
    return { stock: null };
  }
  const stock = unitsOf(row, 'Stock', context);
  const [inStock, backorders] = [row.text('In stock?'), row.text('Backorders allowed?')];
  if (typeof stock !== 'number') return { stock: /^0(\.0)?$/.test(inStock ?? '') ? 0 : stock };
  if (!/^(1|1\.0|notify)$/i.test(backorders ?? '')) return { stock };
  warnOfBackorders(row, context);
  return { stock, trackStock: false };
}

/** A sale lasts through its last day. */
function saleEndOf(row: Row) {
  const end = row.instant(SALE_END);
  return end && !row.text(SALE_END)!.includes(':') ? new Date(Date.parse(end) + DAY_MS).toISOString() : end;
}

function familiesOf(rows: Row[], { notes }: PlanContext): Family[] {
  const families: Family[] = [];
  const parents = new Map<string, Family>();
  const makeSlug = slugMaker('SKU', 'Name');
  const variations: Row[] = [];
  for (const row of rows) {
    if (isType(row, 'variation')) variations.push(row);
    else if (isType(row, 'grouped', 'external'))
      notes.warn(
        row.number,
        `It is left out: a product of the type "${row.text('Type')}" cannot be bought itself.`,
      );
    else {
      const family = { slug: makeSlug(row), isSlugMadeUp: true, head: row, rows: [row] };
      families.push(family);
      if (!isType(row, 'variable')) continue;
      // Some programs write every number with a point.
      const id = row.text('ID')?.replace(/\.0$/, '');
      for (const name of [codeIn(row, 'SKU'), id && `id:${id}`]) if (name) parents.set(name, family);
    }
  }
  for (const row of variations) {
    const parent = parents.get(codeIn(row, 'Parent') ?? '');
    if (parent) parent.rows.push(row);
    else families.push({ rows: [row] });
  }
  return families;
}

const isPublished = (row: Row) => (row.text('Published') === '-1' ? false : row.flag('Published'));

/** WooCommerce writes a line break as \n, and those two characters as \\n. */
const withLineBreaks = (text: string | null | undefined) =>
  text && text.replace(/\\\\n|\\n/g, (found) => (found === '\\n' ? '\n' : '\\n'));

export const wooCommerce: ProductFormat = {
  name: 'WooCommerce',
  recognises: (columns) => columns.has('Name', 'Regular price'),
  families: familiesOf,
  isVariant: (row) => !isType(row, 'variable'),
  sku: (row) => codeIn(row, 'SKU'),
  options: optionsOf,
  images: (row) => row.list('Images', ','),

  product(head, context) {
    const visibility = head.text('Visibility in catalog')?.toLowerCase();
    if (visibility === 'catalog' || visibility === 'search')
      context.notes.warn(
        head.number,
        `Its visibility is "${visibility}", but it will be in both lists and search.`,
      );
    const [description, tags] = [head.text('Description'), head.text('Tags')];
    const isTaxed = !/^(none|shipping)$/i.test(head.text('Tax status') ?? '');
    return {
      name: head.text('Name') ?? head.missing('Name'),
      description: withLineBreaks(description ?? head.text('Short description') ?? description),
      enabled: isPublished(head),
      listed: visibility ? visibility !== 'hidden' : undefined,
      brand: head.list('Brands', ',')?.[0],
      // Categories are flat, so a product is in every level of "Clothing > Hoodies".
      categories: head.list('Categories', ',')?.flatMap((path) => path.split('>')),
      taxCategory: isTaxed ? head.text('Tax class') : untaxedCategory(head, context),
      traits: { ...Object.fromEntries(attributesOf(head)), ...(tags !== undefined && { tags }) },
    };
  },

  variant(row, context, head) {
    const taxClass = row.text('Tax class');
    if (taxClass && taxClass !== 'parent' && taxClass !== head?.text('Tax class'))
      context.notes.warn(row.number, "It gets its product's tax class: a product has only one.");
    return {
      ...optionFields(optionsOf(row)),
      ...pricesOf(row, context.currency, 'Regular price', 'Sale price'),
      ...stockOf(row, context, head),
      enabled: row === head ? undefined : isPublished(row),
      saleStartsAt: row.instant('Date sale price starts'),
      saleEndsAt: saleEndOf(row),
      requiresShipping: row.columns.has('Type') ? !isType(row, 'virtual') : undefined,
      weightGrams: measureOf(row, head, 'Weight', GRAMS),
      lengthMm: measureOf(row, head, 'Length', MILLIMETRES),
      widthMm: measureOf(row, head, 'Width', MILLIMETRES),
      heightMm: measureOf(row, head, 'Height', MILLIMETRES),
    };
  },
};
