import { isCurrency } from '../../../shared/money/money.js';
import { codeIn, comparedPricesOf, pricesOf } from './fields.js';
import type { ProductFormat } from './format.js';
import { COMPARE_AT, SKU } from './shopify.js';

const PRICE = ['Price', 'Variant Price', 'Regular price'];

/** Changes the prices of variants that the store has, and nothing else. */
export const priceFile: ProductFormat = {
  name: 'Prices',
  recognises: (columns) => columns.has(SKU, PRICE),
  families: (rows) => rows.map((row) => ({ rows: [row] })),
  isVariant: () => true,
  sku: (row) => codeIn(row, SKU),
  variant(row, context) {
    const currency = row.text('Currency')?.toUpperCase() ?? context.currency;
    if (!isCurrency(currency)) row.refuse('Currency', `"${currency}" is not a currency code, such as USD.`);
    return row.columns.has(COMPARE_AT)
      ? comparedPricesOf(row, currency, PRICE, COMPARE_AT)
      : pricesOf(row, currency, PRICE, 'Sale price');
  },
};
