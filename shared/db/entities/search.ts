import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { IndexBuild } from '../../strategies/search.js';
import { bits, flag, integer, json, key, maybe, reference, text, timestamp, typed } from '../columns.js';
import { Product } from './catalog.js';

// Every search reads a GIN index's pending list whole, so it is kept short.
const gin = (column: string) => ({
  name: `search_entry_${column}_index`,
  expression: `create index "search_entry_${column}_index" on "search_entry" using gin ("${column}") with (gin_pending_list_limit = 512)`,
});

/** All that a list needs of a product, so that a count is one scan. Written in the transaction that saves it. */
export const SearchEntry = defineEntity({
  name: 'SearchEntry',
  properties: {
    productId: key(reference(Product, 'product_id', 'cascade')),
    position: integer(),
    /** That of the save that wrote it. An external index is owed the rows past its own. */
    revision: integer(),
    shown: flag(),
    /** The compliance cache: see shared/compliance/cache.ts. */
    matches: bits(),
    /** Null for every channel. */
    channels: maybe(typed<string[]>('text[]')),
    facets: typed<string[]>('text[]'),
    prices: json<Record<string, number>>(),
    slug: text(),
    sortName: text(),
    skus: typed<string[]>('text[]'),
    /** The name and SKUs in lower case, a line each. */
    literal: text(),
    /** Weight A is the name, B the rest, and C what only staff may find. */
    words: typed<string>('tsvector'),
    /** When a sale next starts or ends. */
    repriceAt: maybe(timestamp()),
  },
  indexes: [
    { properties: 'position' },
    { properties: ['revision', 'position'] },
    { properties: 'repriceAt' },
    gin('facets'),
    gin('words'),
  ],
});

/** Every word that a product has had, under itself and under each way to leave one letter out. */
export const SearchSpelling = defineEntity({
  name: 'SearchSpelling',
  properties: { deletion: key(text()), word: key(text()) },
});

export interface BuildState extends IndexBuild {
  signature: string;
  /** The `requests` that it answers. */
  request: number;
  /** The revision and position of the last entry written. */
  cursor: [number, number];
  /** It has every change up to this one. */
  revision: number;
  written: number;
}

/** One row. */
export const SearchState = defineEntity({
  name: 'SearchState',
  properties: {
    id: key(text()),
    /** Raised by every save of products, whose lock on this row makes revisions commit in order. */
    revision: integer(),
    /** Raised by every request for a reindex. */
    requests: integer(),
    builds: integer(),
    live: maybe(json<BuildState>()),
    building: maybe(json<BuildState>()),
    /** The last try to write to the external index failed, so no save waits for it. */
    failing: flag(),
  },
});
export type SearchState = InferEntity<typeof SearchState>;
