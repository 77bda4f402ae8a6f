import { noneSet, type Fragment } from '../db/reads/viewer-sql.js';
import type { SearchQuery, SearchSet } from '../strategies/search.js';

/** What only the PostgreSQL engine can be asked. */
export interface EntryQuery extends SearchQuery {
  /** Adds disabled and unlisted products, those of other channels, and disabled variants' SKUs. */
  includeDisabled?: boolean;
  /** In place of `text`: looked for anywhere in a name or a SKU. */
  fragment?: string;
}

export const fragment = (sql: string, ...parameters: unknown[]): Fragment => ({ sql, parameters });

export const joined = (parts: Fragment[], separator: string): Fragment => ({
  sql: parts.map(({ sql }) => sql).join(separator),
  parameters: parts.flatMap(({ parameters }) => parameters),
});

function inSet({ slugs, facets }: SearchSet): Fragment {
  const parts = [fragment('false')];
  if (slugs.length > 0) parts.push(fragment('slug in (?)', slugs));
  if (facets.length > 0) parts.push(fragment('facets && array[?]::text[]', facets));
  const { sql, parameters } = joined(parts, ' or ');
  return { sql: `(${sql})`, parameters };
}

/** Null for a row of `search_entry` that has no price, or whose price the caller may not know. */
export const priceSql = ({ currency, unpricedSlots }: SearchQuery): Fragment =>
  fragment(`case when ${noneSet('matches', unpricedSlots)} then (prices -> ?::text)::bigint end`, currency);

/** True for a row of `search_entry` that passes all of the query but its text. */
export function filterSql(query: EntryQuery): Fragment {
  const price = priceSql(query);
  const parts = [
    fragment(noneSet('matches', query.barredSlots)),
    ...query.within.map(inSet),
    ...query.outside.map(inSet).map(({ sql, parameters }) => ({ sql: `not ${sql}`, parameters })),
  ];
  if (!query.includeDisabled)
    parts.push(fragment('shown and (channels is null or ? = any(channels))', query.channel));
  if (query.minPrice !== undefined)
    parts.push(fragment(`${price.sql} >= ?`, ...price.parameters, query.minPrice));
  if (query.maxPrice !== undefined)
    parts.push(fragment(`${price.sql} <= ?`, ...price.parameters, query.maxPrice));
  return joined(parts, ' and ');
}
