import { bitsOf } from '../compliance/cache.js';
import { fragment, joined, type Fragment } from '../db/fragment.js';
import type { SearchQuery, SearchSet } from '../strategies/search.js';

/** What only the PostgreSQL engine can be asked. */
export interface EntryQuery extends SearchQuery {
  /** Adds disabled and unlisted products, those of other channels, and disabled variants' SKUs. */
  includeDisabled?: boolean;
  /** In place of `text`: looked for anywhere in a name or a SKU. */
  fragment?: string;
}

/** True where a row of `search_entry` has none of the slots set. The cast pads a shorter row with zeros. */
function noneSet(slots: number[]): string {
  if (slots.length === 0) return 'true';
  const mask = bitsOf(slots);
  return `(matches::bit(${mask.length}) & B'${mask}') = B'${'0'.repeat(mask.length)}'`;
}

function inSet({ slugs, facets }: SearchSet): Fragment {
  const parts = [fragment('false')];
  if (slugs.length > 0) parts.push(fragment('slug in (?)', slugs));
  if (facets.length > 0) parts.push(fragment('facets && array[?]::text[]', facets));
  const { sql, parameters } = joined(parts, ' or ');
  return { sql: `(${sql})`, parameters };
}

/** Null for a row of `search_entry` that has no price, or whose price the caller may not know. */
export const priceSql = ({ currency, unpricedSlots }: SearchQuery): Fragment =>
  fragment(`case when ${noneSet(unpricedSlots)} then (prices -> ?::text)::bigint end`, currency);

/** True for a row of `search_entry` that passes all of the query but its text. */
export function filterSql(query: EntryQuery): Fragment {
  const price = priceSql(query);
  const parts = [
    fragment(noneSet(query.barredSlots)),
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
