import { splitPairs } from '../../../shared/import/cell-text.js';
import { isCurrency } from '../../../shared/money/money.js';
import type { Row } from '../csv/row.js';
import type { PlanContext } from '../importer.js';
import { pricesOf, slugMaker, unitsOf } from './fields.js';
import { familiesBySlug, type ProductFormat, type VariantFields } from './format.js';

const NAME = ['Name', 'Title', 'Product name'];

const pairsIn = (row: Row, title: string) => splitPairs(row.text(title) ?? '');

/** The currencies that have a column such as "Price USD". */
const currenciesOf = (row: Row, pattern: RegExp) =>
  row.columns
    .matching(pattern)
    .map((code) => code.toUpperCase())
    .filter(isCurrency);

function amountsOf(row: Row, title: string, pattern: RegExp, plain: VariantFields['prices']) {
  const amounts = currenciesOf(row, pattern)
    .map((currency) => [currency, row.money(`${title} ${currency}`, currency)] as const)
    .filter(([, amount]) => amount !== undefined);
  return amounts.length > 0 ? { ...plain, ...Object.fromEntries(amounts) } : plain;
}

function tiersOf(row: Row): VariantFields['tiers'] {
  const currencies = currenciesOf(row, /^tiers(...)$/);
  if (currencies.length === 0) return undefined;
  return currencies.flatMap((currency) =>
    pairsIn(row, `Tiers ${currency}`).map(([quantity, price]) => ({
      minQuantity: Number(quantity),
      price,
      currency,
    })),
  );
}

function stockOf(row: Row, context: PlanContext): VariantFields['stock'] {
  const levels = context.settings.warehouses.flatMap(({ code }) => {
    const units = unitsOf(row, `Stock ${code}`, context);
    return typeof units === 'number' ? [[code, units] as const] : [];
  });
  return levels.length > 0 ? Object.fromEntries(levels) : unitsOf(row, 'Stock', context);
}

/** Pawl's own export, and any sheet with some of its columns. */
export const pawlProducts: ProductFormat = {
  name: 'Pawl',
  recognises: (columns) =>
    columns.has(['Slug', ...NAME], ['SKU', 'Price']) ||
    columns.has('Slug', NAME) ||
    (columns.has('SKU') && columns.matching(/^(price...|stock.*)$/).length > 0),
  families(rows) {
    if (rows[0]?.columns.has('Slug')) return familiesBySlug(rows, (row) => row.text('Slug'), NAME);
    const makeSlug = slugMaker('SKU', NAME);
    return rows.map((row) =>
      row.text(NAME) ? { slug: makeSlug(row), isSlugMadeUp: true, head: row, rows: [row] } : { rows: [row] },
    );
  },
  isVariant: (row) =>
    Boolean(row.text('SKU')) ||
    row.columns.has('Price') ||
    row.columns.placesOf(/^price/).some((index) => row.cells[index]),
  sku: (row) => row.text('SKU'),
  options: (row) => pairsIn(row, 'Variant traits'),
  images: (row) => (row.text(NAME) === null ? undefined : row.list('Images')),

  product: (head) =>
    // A sheet that was cut down to some variants has lost their product's row, and must not empty its fields.
    head.text(NAME) === null
      ? {}
      : {
          name: head.text(NAME),
          description: head.text('Description'),
          enabled: head.flag('Enabled'),
          listed: head.flag('Listed'),
          channels: head.list('Channels'),
          brand: head.text('Brand'),
          categories: head.list(['Categories', 'Category']),
          collections: head.list('Collections'),
          traits: Object.fromEntries(pairsIn(head, 'Traits')),
          taxCategory: head.text('Tax category'),
        },

  variant(row, context) {
    const plain = pricesOf(row, context.currency, 'Price', 'Sale price');
    return {
      name: row.text('Variant name'),
      enabled: row.flag('Variant enabled'),
      traits: Object.fromEntries(pairsIn(row, 'Variant traits')),
      prices: amountsOf(row, 'Price', /^price(...)$/, plain.prices),
      salePrices: amountsOf(row, 'Sale price', /^saleprice(...)$/, plain.salePrices),
      saleStartsAt: row.instant('Sale starts at'),
      saleEndsAt: row.instant('Sale ends at'),
      tiers: tiersOf(row),
      stock: stockOf(row, context),
      trackStock: row.flag('Track stock'),
      requiresShipping: row.flag('Requires shipping'),
      weightGrams: row.measure('Weight grams'),
      lengthMm: row.measure('Length mm'),
      widthMm: row.measure('Width mm'),
      heightMm: row.measure('Height mm'),
    };
  },
};
