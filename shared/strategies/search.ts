import type { Settings, Strategy, StrategyContext } from './context.js';

export type SearchSort = 'RELEVANCE' | 'NAME' | 'PRICE_ASC' | 'PRICE_DESC' | 'NEWEST' | 'OLDEST';

/** Some of the catalogue: the products with one of these slugs or facet values. */
export interface SearchSet {
  slugs: string[];
  facets: string[];
}

/** Which products count. Prices are in the minor units of the channel's currency. */
export interface SearchQuery {
  /** Changes whenever the answer to the same query may. */
  version: string;
  /** A product needs each of `words` at the start of one of its own or, with `typos`, one edit away from one. */
  text?: { typed: string; words: string[]; typos: boolean };
  channel: string;
  currency: string;
  /** A product must be in each of these, and in none of `outside`. */
  within: SearchSet[];
  outside: SearchSet[];
  /** A product with one of these slots does not exist for this caller. */
  barredSlots: number[];
  /** Given where `visibleGroups` alone keeps out some of the barred slots. `otherSlots` are the rest. */
  group?: { id: string; otherSlots: number[] };
  /** A product with one of these counts as having no price: last in a price sort, oldest first, and in no range. */
  unpricedSlots: number[];
  minPrice?: number;
  maxPrice?: number;
}

export interface SearchPage {
  sort: SearchSort;
  limit: number;
  offset: number;
}

export interface SearchHits {
  ids: string[];
  total: number;
}

export interface FacetCounts {
  values: Array<{ value: string; count: number }>;
  priceBands: Array<{ band: number; count: number }>;
}

export interface SearchDocument {
  id: string;
  /** Rises in the order that products were added. */
  position: number;
  slug: string;
  sortName: string;
  /** False for a product that no list may show. */
  shown: boolean;
  /** Empty for every channel. */
  channels: string[];
  nameWords: string[];
  otherWords: string[];
  /** Lower case. */
  skus: string[];
  facets: string[];
  /** What a guest pays for one of its cheapest variant, in minor units, by currency. */
  prices: Record<string, number>;
  /** The compliance slots whose product conditions it meets. */
  slots: number[];
  visibleGroups: string[];
}

/** One generation of an index. A rebuild fills a new one while the old one is still searched. */
export interface IndexBuild {
  number: number;
  currencies: string[];
}

/** The engine calls these one at a time, and any of them may be repeated. */
export interface ExternalIndex<Config = Settings> {
  /** Makes the build, empty. */
  create(build: IndexBuild, context: StrategyContext<Config>): Promise<void>;
  exists(build: IndexBuild, context: StrategyContext<Config>): Promise<boolean>;
  /** Adds or replaces documents by id. */
  write(build: IndexBuild, documents: SearchDocument[], context: StrategyContext<Config>): Promise<void>;
  /** Turns searches to this build in one step, and drops the others. */
  publish(build: IndexBuild, context: StrategyContext<Config>): Promise<void>;
}

/**
 * Finds products. The store has one: the last registered that is on in the default channel. It is asked only while its
 * `index` has every change, and PostgreSQL answers where it fails. `search` and `facets` run in the API.
 */
export interface SearchIndexingStrategy<Config = Settings> extends Strategy {
  search(query: SearchQuery, page: SearchPage, context: StrategyContext<Config>): Promise<SearchHits>;
  facets(query: SearchQuery, context: StrategyContext<Config>): Promise<FacetCounts>;
  /** Left out by a strategy that reads the store's own tables. */
  index?: ExternalIndex<Config>;
}
