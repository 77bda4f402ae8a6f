import { randomUUID } from 'node:crypto';
import { Channel, Product } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { defaultOf } from '../../shared/db/store-settings.js';
import { within } from '../../shared/problems.js';
import type { ProductChange } from '../../shared/store/catalog-input.js';
import type { CommandContext } from '../commands/context.js';
import { writeEntries } from '../search/entries.js';
import { assertChannelsExist, mergedTexts, patched } from '../store/patch.js';
import { NamedTerms } from './terms.js';
import { VariantBatch } from './variant-batch.js';

type ProductRow = Pick<
  Product,
  | 'id'
  | 'slug'
  | 'name'
  | 'enabled'
  | 'listed'
  | 'images'
  | 'channels'
  | 'categories'
  | 'collections'
  | 'traits'
> &
  Partial<Product>;

const newProduct = (slug: string): ProductRow => ({
  id: randomUUID(),
  slug,
  name: slug,
  enabled: true,
  listed: true,
  images: [],
  channels: [],
  categories: [],
  collections: [],
  traits: {},
});

function changeProduct(
  stored: ProductRow,
  { variants: _, ...change }: ProductChange,
  terms: NamedTerms,
): ProductRow {
  for (const [key, value] of Object.entries(change.traits ?? {}))
    if (value !== null) terms.name('trait', key);

  return patched(stored, {
    ...change,
    brand: change.brand && terms.name('brand', change.brand),
    taxCategory: change.taxCategory && terms.name('tax_category', change.taxCategory),
    categories: terms.nameAll('category', change.categories),
    collections: terms.nameAll('collection', change.collections),
    traits: mergedTexts(stored.traits, change.traits),
  });
}

/** Creates or updates products by slug and their variants by SKU, in a fixed number of statements. */
export async function saveProducts({ engine, tx }: CommandContext, changes: ProductChange[]): Promise<void> {
  const channels = await tx.findAll(Channel);
  const found = await tx.find(Product, { slug: changes.map(({ slug }) => slug) });
  const stored = new Map(found.map((product) => [product.slug, product]));
  const variants = await VariantBatch.load(tx, changes, found, defaultOf(channels).currency);
  const terms = new NamedTerms();

  const products: ProductRow[] = [];
  for (const [index, change] of changes.entries()) {
    await within(index, async () => {
      assertChannelsExist(channels, change.channels);
      const product = changeProduct(stored.get(change.slug) ?? newProduct(change.slug), change, terms);
      products.push(product);
      for (const [place, variant] of (change.variants ?? []).entries()) {
        await within(`variants.${place}`, () => variants.add(product.id, variant));
      }
    });
  }
  await terms.create(tx);
  await saveRows(tx, Product, products);
  await variants.save(tx);
  await writeEntries(
    engine,
    tx,
    products.map(({ id }) => id),
  );
}
