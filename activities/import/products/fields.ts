import { Decimal } from '../../../shared/money/money.js';
import { slugOf } from '../../../shared/store/catalog-input.js';
import type { Title } from '../csv/columns.js';
import type { Row } from '../csv/row.js';
import type { PlanContext } from '../importer.js';
import type { Options, VariantFields } from './format.js';
import { UniqueNames } from './unique-names.js';

// What several formats read alike.

/** Exports put an apostrophe before a code of digits, to keep its zeros. */
export const codeIn = (row: Row, title: Title) => row.text(title)?.replace(/^'(?=\d)/, '');

/** `price` must be filled where the file has the column. */
export function pricesOf(row: Row, currency: string, price: Title, salePrice?: Title): VariantFields {
  const base = row.columns.has(price) ? (row.money(price, currency) ?? row.missing(price)) : undefined;
  const sale = salePrice && row.money(salePrice, currency);
  return {
    prices: base === undefined ? undefined : { [currency]: base },
    salePrices: sale === undefined ? undefined : { [currency]: sale },
  };
}

/** The crossed-out price is the base, and the selling price a sale with no dates. */
export function comparedPricesOf(row: Row, currency: string, price: Title, compareAt: Title): VariantFields {
  const selling = pricesOf(row, currency, price);
  const [paid, crossedOut] = [
    selling.prices?.[currency] as string | undefined,
    row.money(compareAt, currency),
  ];
  if (paid === undefined || crossedOut === undefined) return selling;
  if (!crossedOut || new Decimal(crossedOut).lte(paid))
    return { ...selling, salePrices: { [currency]: null } };
  return {
    prices: { [currency]: crossedOut },
    salePrices: { [currency]: paid },
    saleStartsAt: null,
    saleEndsAt: null,
  };
}

export function unitsOf(row: Row, title: Title, { notes }: PlanContext): number | null | undefined {
  const units = row.integer(title);
  if (!units || units > 0) return units;
  notes.warn(row.number, `A stock of ${units} is taken as 0.`);
  return 0;
}

export const optionFields = (options: Options, traits: Record<string, string> = {}): VariantFields => ({
  name: options.map(([, value]) => value).join(' / ') || undefined,
  traits: { ...traits, ...Object.fromEntries(options.filter(([name]) => name)) },
});

export function warnOfBackorders(row: Row, { notes }: PlanContext): void {
  notes.warn(row.number, 'It is sold when out of stock, so its stock is kept but not tracked.');
}

export function untaxedCategory(row: Row, { notes }: PlanContext): string {
  notes.warn(
    row.number,
    'It is marked as not taxed, and gets the tax category "Not taxable". A rate for all categories still taxes it.',
  );
  return 'Not taxable';
}

/** For a file with no slugs. Each is made from the SKU, which outlasts a renaming, or else from the name. */
export function slugMaker(sku: Title, name: Title): (row: Row) => string | undefined {
  const slugs = new UniqueNames();
  return (row) => {
    const source = codeIn(row, sku) ?? row.text(name);
    return source ? slugs.claim(slugOf(source).slice(0, 190)) : undefined;
  };
}
