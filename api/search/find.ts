import { Product } from '../../shared/db/entities/index.js';
import type { EntryQuery } from '../../shared/search/entry-sql.js';
import { readSearchState } from '../../shared/search/index-state.js';
import { MIN_TYPO_LENGTH, wordsOf } from '../../shared/search/words.js';
import type { FacetCounts, SearchSort } from '../../shared/strategies/search.js';
import { requirePermission } from '../access.js';
import { ignoresCompliance, type ProductView } from '../catalog/reads.js';
import { remembered } from '../catalog/remembered.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';
import type { Page } from '../paging.js';
import { Engines } from './engines.js';
import { narrowed, visibleTo, type Filters } from './queries.js';

const MAX_SEARCH_LENGTH = 500;
const MAX_WORDS = 16;
const MAX_SUGGESTIONS = 50;

interface Arguments extends Filters {
  search?: string | null;
  sort?: SearchSort | null;
  includeDisabled?: boolean | null;
  respectCompliance?: boolean | null;
}

export interface Found {
  total: number;
  servedBy: string;
  /** These two cost a statement or a call, so they wait to be asked for. */
  readProducts(): Promise<ProductView[]>;
  countFacets(): Promise<FacetCounts>;
}

/** The ways to read what was typed, strictest first. */
function readingsOf(typed: string): Array<Partial<EntryQuery>> {
  if (!typed) return [{}];
  if (typed.length > MAX_SEARCH_LENGTH)
    throw apiError('BAD_REQUEST', `A search is at most ${MAX_SEARCH_LENGTH} characters.`);
  const words = [...new Set(wordsOf(typed))].slice(0, MAX_WORDS);
  return [
    ...(words.length > 0 ? [{ text: { typed, words, typos: false } }] : []),
    ...(words.some((word) => word.length >= MIN_TYPO_LENGTH)
      ? [{ text: { typed, words, typos: true } }]
      : []),
    { fragment: typed },
  ];
}

const productsById = remembered('product', async ({ db }, ids) => {
  const products = new Map(
    (await db.find(Product, { id: [...ids] })).map((product) => [product.id, product]),
  );
  return ids.map((id) => products.get(id));
});

export async function findProducts(context: Context, args: Arguments, page: Page): Promise<Found> {
  const includeDisabled = args.includeDisabled === true;
  if (includeDisabled) requirePermission(context.caller, 'catalog.view');
  const unrestricted = ignoresCompliance(context, args);
  const typed = args.search?.trim() ?? '';
  const sort = !args.sort || args.sort === 'RELEVANCE' ? (typed ? 'RELEVANCE' : 'OLDEST') : args.sort;
  const state = context.catalog.searchState ?? (await readSearchState(context.db));
  const engines = new Engines(context, state);
  const visible = await visibleTo(context, {
    isSearch: typed !== '',
    unrestricted,
    revision: state.revision,
  });

  context.catalog.version = visible.version;

  // The first reading that finds anything the caller may see stands, even where their filters then leave nothing.
  const readings = readingsOf(typed);
  for (;;) {
    const unfiltered = { ...visible, includeDisabled, ...readings.shift() };
    const query = narrowed(unfiltered, args);
    const { ids, total, servedBy } = await engines.search(query, { ...page, sort });
    const stands =
      total > 0 ||
      readings.length === 0 ||
      (query !== unfiltered &&
        (await engines.search(unfiltered, { sort: 'OLDEST', limit: 1, offset: 0 })).total > 0);
    if (!stands) continue;
    return {
      total,
      servedBy,
      readProducts: async () =>
        (await productsById(context, ids)).flatMap((product) =>
          product ? { ...product, unrestricted } : [],
        ),
      countFacets: async () => (total > 0 ? engines.facets(query) : { values: [], priceBands: [] }),
    };
  }
}

export async function suggestNames(context: Context, search: string, limit: number): Promise<string[]> {
  if (limit < 1 || limit > MAX_SUGGESTIONS)
    throw apiError('BAD_REQUEST', `limit must be from 1 to ${MAX_SUGGESTIONS}.`);
  if (!search.trim()) return [];
  // More than is asked for, since products may share a name.
  const found = await findProducts(context, { search }, { limit: limit * 3, offset: 0 });
  return [...new Set((await found.readProducts()).map(({ name }) => name))].slice(0, limit);
}
