import { sqlOn } from '../../../shared/db/database.js';
import type { ProductChange } from '../../../shared/store/catalog-input.js';
import { saveProducts } from '../../catalog/save-products.js';
import type { Importer } from '../importer.js';
import type { ProductFormat } from './format.js';
import { pawlProducts } from './pawl.js';
import { planProducts } from './plan.js';
import { priceFile } from './prices.js';
import { shopify } from './shopify.js';
import { vendure } from './vendure.js';
import { wooCommerce } from './woocommerce.js';

const skusOf = (changes: ProductChange[]) =>
  changes.flatMap(({ variants = [] }) => variants.map(({ sku }) => sku));

/** Joins the rows of each product into one change. */
function joinRows(changes: ProductChange[]): ProductChange[] {
  const products = new Map<string, ProductChange>();
  for (const { variants = [], ...fields } of changes) {
    const earlier = products.get(fields.slug);
    const joined = earlier?.variants ?? [];
    joined.push(...variants);
    products.set(fields.slug, { ...earlier, ...fields, variants: joined });
  }
  return [...products.values()];
}

export const productImporter: Importer<ProductFormat, ProductChange> = {
  formats: [shopify, wooCommerce, vendure, pawlProducts, priceFile],
  expected:
    'Products come as an export from Shopify, WooCommerce, Vendure or Pawl, or in the columns SKU and Price.',
  tables: ['product', 'variant', 'price', 'stock_level', 'search_entry', 'search_spelling'],
  plan: planProducts,
  async save(context, changes) {
    const skus = skusOf(changes);
    const known = await sqlOn(context.tx)('select sku from variant where sku in (?)', [[null, ...skus]]);
    await saveProducts(context, joinRows(changes));
    return skus.length - known.length;
  },
  count: (changes) => ({
    products: new Set(changes.map(({ slug }) => slug)).size,
    variants: skusOf(changes).length,
    taxRates: 0,
  }),
};
