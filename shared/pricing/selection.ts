/** Some of the catalogue: whatever any of the lists names or, with no list, all of it. */
export interface Selection {
  /** Slugs. */
  products?: string[];
  skus?: string[];
  categories?: string[];
  collections?: string[];
}

interface Selectable {
  sku: string;
  productSlug: string;
  categories: string[];
  collections: string[];
}

export function isSelected(
  { products, skus, categories, collections }: Selection,
  item: Selectable,
): boolean {
  if (!products && !skus && !categories && !collections) return true;
  return Boolean(
    products?.includes(item.productSlug) ||
    skus?.includes(item.sku) ||
    categories?.some((slug) => item.categories.includes(slug)) ||
    collections?.some((slug) => item.collections.includes(slug)),
  );
}
