import type { Row } from '../csv/row.js';
import type { PlanContext } from '../importer.js';
import {
  codeIn,
  comparedPricesOf,
  optionFields,
  unitsOf,
  untaxedCategory,
  warnOfBackorders,
} from './fields.js';
import { familiesBySlug, type Options, type ProductFormat, type VariantFields } from './format.js';

// Where there are two titles, the second is that of Shopify's newer template.
export const SKU = ['Variant SKU', 'SKU'];
export const COMPARE_AT = ['Variant Compare At Price', 'Compare-at price'];
const HANDLE = ['Handle', 'URL handle'];
const PRICE = ['Variant Price', 'Price'];
const TAXABLE = ['Variant Taxable', 'Charge tax'];
const IMAGES = [
  ['Image Src', 'Product image URL'],
  ['Variant Image', 'Variant image URL'],
];
const OPTIONS = [1, 2, 3].map((n) => ({ name: `Option${n} Name`, value: `Option${n} Value` }));

const optionsOf = (row: Row, head: Row | undefined): Options =>
  OPTIONS.flatMap(({ name, value }): Options => {
    const [option, choice] = [head?.text(name) ?? '', row.text(value)];
    return choice && choice.toLowerCase() !== 'default title' ? [[option, choice]] : [];
  });

function stockOf(row: Row, context: PlanContext): VariantFields {
  const stock = unitsOf(row, ['Variant Inventory Qty', 'Inventory quantity'], context) ?? undefined;
  const tracker = row.text(['Variant Inventory Tracker', 'Inventory tracker']);
  const policy = row.text(['Variant Inventory Policy', 'Continue selling when out of stock']);
  if (tracker === null) return { stock, trackStock: false };
  if (!/^(continue|true)$/i.test(policy ?? '')) return { stock, trackStock: tracker ? true : undefined };
  warnOfBackorders(row, context);
  return { stock, trackStock: false };
}

export const shopify: ProductFormat = {
  name: 'Shopify',
  recognises: (columns) =>
    columns.has(HANDLE) && (columns.has('Title') || columns.has(PRICE) || columns.has(SKU)),
  families: (rows) => familiesBySlug(rows, (row) => row.text(HANDLE), 'Title'),
  isVariant: (row) =>
    Boolean(
      row.text(PRICE) ??
      row.text(SKU) ??
      row.text('Option1 Value') ??
      (row.columns.has(PRICE) && row.text('Title')),
    ),
  sku: (row) => codeIn(row, SKU),
  options: optionsOf,
  images: (row) =>
    row.columns.has(IMAGES[0]!) ? IMAGES.flatMap((title) => row.text(title) ?? []) : undefined,

  product(head, context) {
    const status = head.text('Status')?.toLowerCase();
    const [type, tags] = [head.text('Type'), head.text('Tags')];
    const published = head.flag(['Published', 'Published on online store']);
    return {
      name: head.columns.has('Title') ? (head.text('Title') ?? head.missing('Title')) : undefined,
      description: head.text(['Body (HTML)', 'Description']),
      brand: head.text('Vendor'),
      categories: type === undefined ? undefined : type ? [type] : [],
      traits: tags === undefined ? undefined : { tags },
      enabled: status ? ['active', 'unlisted'].includes(status) && published !== false : published,
      listed: status ? status !== 'unlisted' : undefined,
      taxCategory: head.flag(TAXABLE) === false ? untaxedCategory(head, context) : undefined,
    };
  },

  variant(row, context, head) {
    const barcode = codeIn(row, ['Variant Barcode', 'Barcode']);
    if ((row.flag(TAXABLE) ?? true) !== (head?.flag(TAXABLE) ?? true))
      context.notes.warn(
        row.number,
        "It is taxed as its product's first row is: a product has one tax category.",
      );
    return {
      ...optionFields(optionsOf(row, head), barcode ? { barcode } : {}),
      ...comparedPricesOf(row, context.currency, PRICE, COMPARE_AT),
      ...stockOf(row, context),
      weightGrams: row.measure(['Variant Grams', 'Weight value (grams)']),
      requiresShipping: row.flag(['Variant Requires Shipping', 'Requires shipping']),
    };
  },
};
