// A listing's state is its address: ?q=&category=&brand=&collection=&price=10-24.99&trait=origin:Texas&sort=&page=
import type { ListingQuery, ListingQueryVariables, ProductSort } from '$graphql';
import { formatMoney } from '$lib/format';
import { pageOf } from '$lib/paging';

export const SORTS = {
  RELEVANCE: 'Best match',
  NEWEST: 'Newest',
  PRICE_ASC: 'Lowest price',
  PRICE_DESC: 'Highest price',
  NAME: 'Name',
} satisfies Partial<Record<ProductSort, string>>;
export const FILTERS = ['category', 'brand', 'collection', 'price', 'trait'];

export function readFilters(params: URLSearchParams) {
  const get = (name: string) => params.get(name)?.trim() || undefined;
  const [, minPrice, maxPrice] = /^(\d+(?:\.\d+)?)-(\d+(?:\.\d+)?)?$/.exec(get('price') ?? '') ?? [];
  const traits = params.getAll('trait').flatMap((trait) => {
    const [, key, value] = /^(.+?):(.+)$/.exec(trait) ?? [];
    return key && value ? { key, values: [value] } : [];
  });
  return {
    search: get('q'),
    category: get('category'),
    brand: get('brand'),
    collection: get('collection'),
    minPrice,
    maxPrice,
    traits,
    sort: (Object.keys(SORTS) as ProductSort[]).find((sort) => sort === get('sort')),
    ...pageOf({ searchParams: params }),
  } satisfies ListingQueryVariables;
}

/** The same listing from its first page, with one parameter switched on or off. */
export function toggled(url: URL, name: string, value: string): string {
  const params = new URLSearchParams(url.search);
  params.delete('page');
  if (params.has(name, value)) params.delete(name, value);
  else if (name === 'trait') params.append(name, value);
  else params.set(name, value);
  return params.size > 0 ? `${url.pathname}?${params}` : url.pathname;
}

export interface Facet {
  title: string;
  parameter: string;
  choices: Array<{ label: string; value: string; count: number }>;
}

export function facetsOf({
  categories,
  brands,
  collections,
  prices,
  traits,
}: ListingQuery['products']['facets']): Facet[] {
  const terms = (counts: typeof brands) =>
    counts.map(({ name, slug, count }) => ({ label: name, value: slug, count }));
  const ranges = prices.map(({ min, max, count }) => ({
    label: max ? `${formatMoney(min)} to ${formatMoney(max)}` : `${formatMoney(min)} and up`,
    value: `${min.amount}-${max?.amount ?? ''}`,
    count,
  }));
  return [
    { title: 'Category', parameter: 'category', choices: terms(categories) },
    { title: 'Price', parameter: 'price', choices: ranges },
    { title: 'Brand', parameter: 'brand', choices: terms(brands) },
    { title: 'Collection', parameter: 'collection', choices: terms(collections) },
    ...[...new Set(traits.map(({ key }) => key))].map((key) => ({
      title: key.replaceAll('_', ' '),
      parameter: 'trait',
      choices: traits
        .filter((trait) => trait.key === key)
        .map(({ value, count }) => ({ label: value, value: `${key}:${value}`, count })),
    })),
  ];
}
