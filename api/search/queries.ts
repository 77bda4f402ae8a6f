import { NO_FILTER, viewerFilter } from '../../shared/compliance/filter.js';
import { decimal } from '../../shared/input/fields.js';
import type { EntryQuery } from '../../shared/search/entry-sql.js';
import {
  minorUnits,
  TERM_FACETS,
  termFacet,
  traitFacet,
  type TermFacet,
} from '../../shared/search/facets.js';
import { splitByGroup } from '../../shared/search/groups.js';
import { slugOf } from '../../shared/store/catalog-input.js';
import type { ProductSet } from '../../shared/strategies/compliance.js';
import type { SearchSet } from '../../shared/strategies/search.js';
import { catalogVersion } from '../catalog/remembered.js';
import { viewerOf } from '../compliance/viewer.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';

const MAX_TRAIT_VALUES = 50;

export interface Filters extends Partial<Record<TermFacet | 'minPrice' | 'maxPrice', string | null>> {
  traits?: Array<{ key: string; values: string[] }> | null;
}

const setOf = ({ products = [], categories = [], collections = [], brands = [] }: ProductSet): SearchSet => ({
  slugs: products,
  facets: [
    ...categories.map((slug) => termFacet('category', slug)),
    ...collections.map((slug) => termFacet('collection', slug)),
    ...brands.map((slug) => termFacet('brand', slug)),
  ],
});

/** Everything that the caller may find by a search, or else see in a listing. */
export async function visibleTo(
  context: Context,
  { isSearch, unrestricted, revision }: { isSearch: boolean; unrestricted: boolean; revision: number },
): Promise<EntryQuery> {
  const { settings, channel } = context;
  const filter = unrestricted ? NO_FILTER : await viewerFilter(context, await viewerOf(context));
  const barredSlots = isSearch ? filter.unsearchableSlots : filter.hiddenSlots;
  return {
    version: catalogVersion(settings, revision),
    channel: channel.code,
    currency: channel.currency,
    within: filter.access.flatMap(({ only }) => (only ? [setOf(only)] : [])),
    outside: filter.access.flatMap(({ except }) => (except ? [setOf(except)] : [])),
    barredSlots,
    group: splitByGroup(settings.compliance, barredSlots, filter.group),
    unpricedSlots: filter.unpricedSlots,
  };
}

/** The query itself where there are no filters. */
export function narrowed(query: EntryQuery, filters: Filters): EntryQuery {
  const traits = filters.traits ?? [];
  if (
    traits.some(({ values }) => values.length === 0) ||
    traits.flatMap(({ values }) => values).length > MAX_TRAIT_VALUES
  )
    throw apiError(
      'BAD_REQUEST',
      `Each of traits needs a value, and there may be ${MAX_TRAIT_VALUES} in all.`,
    );
  const choices = [
    ...TERM_FACETS.flatMap((kind) => (filters[kind] ? [[termFacet(kind, slugOf(filters[kind]))]] : [])),
    ...traits.map(({ key, values }) => values.map((value) => traitFacet(key, value))),
  ];
  const bound = (name: 'minPrice' | 'maxPrice', round: 'ceil' | 'floor') => {
    if (typeof filters[name] !== 'string') return undefined;
    const amount = decimal.safeParse(filters[name]).data;
    if (amount === undefined) throw apiError('BAD_REQUEST', `${name} must be an amount, such as "19.90".`);
    return minorUnits(amount, query.currency, round);
  };
  const [minPrice, maxPrice] = [bound('minPrice', 'ceil'), bound('maxPrice', 'floor')];
  if (choices.length === 0 && (minPrice ?? maxPrice) === undefined) return query;
  const within = [...query.within, ...choices.map((facets) => ({ slugs: [], facets }))];
  return { ...query, within, minPrice, maxPrice };
}
