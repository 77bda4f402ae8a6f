import { sqlOn, type Db } from '../../shared/db/database.js';
import { Price, Product, StockLevel, Variant, Warehouse } from '../../shared/db/entities/index.js';
import { joinList, joinPairs } from '../../shared/import/cell-text.js';
import { groupBy } from '../context.js';
import { PAGE_SIZE, termNames, type Cell, type NameOf, type Sheet } from './sheet.js';

type Column<Source> = [title: string, cell: (source: Source) => Cell];

interface FullVariant extends Variant {
  prices: Price[];
  levels: StockLevel[];
}

const productColumns = (nameOf: NameOf): Array<Column<Product>> => [
  ['Name', ({ name }) => name],
  ['Description', ({ description }) => description],
  ['Enabled', ({ enabled }) => enabled],
  ['Listed', ({ listed }) => listed],
  ['Channels', ({ channels }) => joinList(channels)],
  ['Brand', ({ brand }) => brand && nameOf('brand', brand)],
  ['Categories', ({ categories }) => joinList(categories.map((slug) => nameOf('category', slug)))],
  ['Collections', ({ collections }) => joinList(collections.map((slug) => nameOf('collection', slug)))],
  ['Traits', ({ traits }) => joinPairs(Object.entries(traits))],
  ['Tax category', ({ taxCategory }) => taxCategory && nameOf('tax_category', taxCategory)],
  ['Images', ({ images }) => joinList(images)],
];

function priceColumns(currency: string): Array<Column<FullVariant>> {
  const priceOf = ({ prices }: FullVariant) => prices.find((price) => price.currency === currency);
  const tiersOf = (variant: FullVariant) => priceOf(variant)?.tiers ?? [];
  return [
    [`Price ${currency}`, (variant) => priceOf(variant)?.amount],
    [`Sale price ${currency}`, (variant) => priceOf(variant)?.saleAmount],
    [
      `Tiers ${currency}`,
      (variant) => joinPairs(tiersOf(variant).map((tier) => [`${tier.minQuantity}`, tier.amount])),
    ],
  ];
}

const stockColumn = ({ code }: Warehouse): Column<FullVariant> => [
  `Stock ${code}`,
  ({ levels }) => levels.find(({ warehouse }) => warehouse === code)?.onHand,
];

async function variantColumns(db: Db): Promise<Array<Column<FullVariant>>> {
  const currencies = await sqlOn(db)<{ currency: string }>(
    'select currency from price union select currency from channel order by 1',
  );
  const warehouses = await db.findAll(Warehouse, { orderBy: { code: 'asc' } });
  return [
    ['SKU', ({ sku }) => sku],
    ['Variant name', ({ name }) => name],
    ['Variant enabled', ({ enabled }) => enabled],
    ['Variant traits', ({ traits }) => joinPairs(Object.entries(traits))],
    ...currencies.flatMap(({ currency }) => priceColumns(currency)),
    ['Sale starts at', ({ saleStartsAt }) => saleStartsAt],
    ['Sale ends at', ({ saleEndsAt }) => saleEndsAt],
    ['Track stock', ({ trackStock }) => trackStock],
    ...warehouses.map(stockColumn),
    ['Requires shipping', ({ requiresShipping }) => requiresShipping],
    ['Weight grams', ({ weightGrams }) => weightGrams],
    ['Length mm', ({ lengthMm }) => lengthMm],
    ['Width mm', ({ widthMm }) => widthMm],
    ['Height mm', ({ heightMm }) => heightMm],
  ];
}

async function variantsOf(db: Db, productId: string[]): Promise<FullVariant[][]> {
  const variants = await db.find(Variant, { productId }, { orderBy: { position: 'asc' } });
  const variantId = variants.map(({ id }) => id);
  const prices = groupBy(variantId, await db.find(Price, { variantId }), (row) => row.variantId);
  const levels = groupBy(variantId, await db.find(StockLevel, { variantId }), (row) => row.variantId);
  const full = variants.map((variant, index) => ({
    ...variant,
    prices: prices[index]!,
    levels: levels[index]!,
  }));
  return groupBy(productId, full, (variant) => variant.productId);
}

const cellsOf = <Source>(columns: Array<Column<Source>>, source: Source | undefined) =>
  columns.map(([, cell]) => source && cell(source));

/** A row for each variant, of which the first has the product's own fields. */
export const productSheet: Sheet = async function* (db) {
  const [ofProduct, ofVariant] = [productColumns(await termNames(db)), await variantColumns(db)];
  yield [['Slug', ...[...ofProduct, ...ofVariant].map(([title]) => title)]];
  for (let after = '0'; ;) {
    const products = await db.find(
      Product,
      { position: { $gt: after } },
      { orderBy: { position: 'asc' }, limit: PAGE_SIZE },
    );
    if (products.length === 0) return;
    const variants = await variantsOf(
      db,
      products.map(({ id }) => id),
    );
    yield products.flatMap((product, index) => {
      const [first, ...others] = variants[index]!;
      return [first, ...others].map((variant) => [
        product.slug,
        ...cellsOf(ofProduct, variant === first ? product : undefined),
        ...cellsOf(ofVariant, variant),
      ]);
    });
    after = products.at(-1)!.position;
  }
};
