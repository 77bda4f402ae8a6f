import { LRUCache } from 'lru-cache';
import { fragment, joined, type Fragment } from '../../../shared/db/fragment.js';
import { filterSql, priceSql, type EntryQuery } from '../../../shared/search/entry-sql.js';
import { MAX_FACET_VALUES, PRICE_BANDS } from '../../../shared/search/facets.js';
import type { Sql } from '../../../shared/strategies/context.js';
import type {
  FacetCounts,
  SearchHits,
  SearchIndexingStrategy,
  SearchSort,
} from '../../../shared/strategies/search.js';
import { correctionsOf } from './spellings.js';

const CACHE_CHARACTERS = 16_000_000;

interface Match {
  where: Fragment;
  /** Lower is more relevant. */
  rank: Fragment;
}

async function matchOf(sql: Sql, query: EntryQuery): Promise<Match> {
  const { text, includeDisabled } = query;
  const filtered = (condition: Fragment) => joined([filterSql(query), condition], ' and ');
  if (query.fragment !== undefined) {
    const part = query.fragment.toLowerCase();
    const inAnySku = 'product_id in (select product_id from variant where strpos(lower(sku), ?) > 0)';
    const condition = includeDisabled
      ? fragment(`(strpos(literal, ?) > 0 or ${inAnySku})`, part, part)
      : fragment('strpos(literal, ?) > 0', part);
    return { where: filtered(condition), rank: fragment('(not ? = any(skus))', part) };
  }
  if (!text) return { where: filterSql(query), rank: fragment('position') };

  const corrections = text.typos ? await correctionsOf(sql, text.words) : [];
  // Words hold only letters and digits, so none is read as an operator.
  const wordsIn = (weights: string) =>
    text.words
      .map((word, index) => [
        `'${word}':*${weights}`,
        ...(corrections[index] ?? []).map((other) => `'${other}':${weights}`),
      ])
      .map((choices) => `(${choices.join(' | ')})`)
      .join(' & ');
  return {
    where: filtered(fragment('words @@ ?::tsquery', wordsIn(includeDisabled ? 'ABC' : 'AB'))),
    rank: fragment(
      'case when ? = any(skus) then 0 when words @@ ?::tsquery then 1 else 2 end',
      text.typed.toLowerCase(),
      wordsIn('A'),
    ),
  };
}

function orderOf(sort: SearchSort, query: EntryQuery, { rank }: Match): { key: Fragment; order: string } {
  const ascending = 'key, position';
  return {
    RELEVANCE: { key: rank, order: ascending },
    NAME: { key: fragment('sort_name collate "C"'), order: ascending },
    PRICE_ASC: { key: priceSql(query), order: ascending },
    PRICE_DESC: { key: priceSql(query), order: 'key desc nulls last, position' },
    NEWEST: { key: fragment('position'), order: 'position desc' },
    OLDEST: { key: fragment('position'), order: 'position' },
  }[sort];
}

/** Searches the entries that are written with the products, so it is never behind. */
export function postgresSearch(): SearchIndexingStrategy {
  const answers = new LRUCache<string, object>({
    maxSize: CACHE_CHARACTERS,
    sizeCalculation: (row, key) => key.length + JSON.stringify(row).length,
  });

  /** Callers who may see the same things send the same statement, and share its one row. */
  async function cached<Row extends object>(sql: Sql, { version }: EntryQuery, statement: Fragment) {
    const key = JSON.stringify([version, statement]);
    const known = answers.get(key) as Row | undefined;
    if (known) return known;
    const [row] = await sql<Row>(statement.sql, statement.parameters);
    answers.set(key, row);
    return row!;
  }

  return {
    name: 'postgres',

    async search(query: EntryQuery, { sort, limit, offset }, { sql }) {
      const match = await matchOf(sql, query);
      const { key, order } = orderOf(sort, query, match);
      const { where } = match;
      const found = `select product_id, position, ${key.sql} as key from search_entry where ${where.sql}`;
      const page = `array(select product_id::text from found order by ${order} limit ? offset ?) as ids`;
      const parameters = [...key.parameters, ...where.parameters, limit, offset];

      // Few rows match, and one pass gives both the page and the total.
      if (query.text || query.fragment || query.within.length > 0) {
        const statement = `with found as materialized (${found}) select ${page}, (select count(*)::int from found) as total`;
        return cached<SearchHits>(sql, query, { sql: statement, parameters });
      }
      // Most rows match, so every page shares one count, and those by age come straight off an index.
      const count = `select count(*)::int as total from search_entry where ${where.sql}`;
      const [{ ids }, { total }] = await Promise.all([
        cached<Pick<SearchHits, 'ids'>>(sql, query, {
          sql: `with found as (${found}) select ${page}`,
          parameters,
        }),
        cached<Pick<SearchHits, 'total'>>(sql, query, { sql: count, parameters: where.parameters }),
      ]);
      return { ids, total };
    },

    async facets(query, { sql }) {
      const { where } = await matchOf(sql, query);
      const price = priceSql(query);
      return cached<FacetCounts>(sql, query, {
        sql: `with found as materialized (select facets, ${price.sql} as price from search_entry where ${where.sql})
          select
            (select coalesce(json_agg(counted), '[]') from (
               select value, count(*) from (select unnest(facets) collate "C" as value from found) every
               group by value order by count(*) desc, value limit ${MAX_FACET_VALUES}) counted) as values,
            (select coalesce(json_agg(counted), '[]') from (
               select width_bucket(price, array[${PRICE_BANDS.join()}]::bigint[]) - 1 as band, count(*)
               from found where price is not null group by band) counted) as "priceBands"`,
        parameters: [...price.parameters, ...where.parameters],
      });
    },
  };
}
