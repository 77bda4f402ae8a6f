import { LRUCache } from 'lru-cache';
import type { StoreSettings } from '../../shared/db/store-settings.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Batch } from '../context.js';

const MAX_CHARACTERS = 8_000_000;

type Cache = LRUCache<string, { value: unknown }>;
const caches = new WeakMap<Engine, { version: string; entries: Cache }>();

export const catalogVersion = (settings: StoreSettings, revision: number): string =>
  `${settings.version} ${revision}`;

/** A new version starts from nothing, so what it has outdated takes no room. */
export function cacheOf(engine: Engine, version: string): Cache {
  if (caches.get(engine)?.version !== version) {
    const entries: Cache = new LRUCache({
      maxSize: MAX_CHARACTERS,
      sizeCalculation: (entry, key) => key.length + JSON.stringify(entry).length,
    });
    caches.set(engine, { version, entries });
  }
  return caches.get(engine)!.entries;
}

/**
 * Keeps what a batch reads about products until any product or setting changes. Only a request that has just read
 * the catalogue's version uses it, so it is never stale. `lasts` keeps out what the clock can change.
 */
export const remembered =
  <Value>(name: string, batch: Batch<Value>, lasts: (value: Value) => boolean = () => true): Batch<Value> =>
  async (context, ids) => {
    const { engine, channel, catalog } = context;
    if (catalog.version === undefined) return batch(context, ids);
    const entries = cacheOf(engine, catalog.version);
    const keyOf = (id: string) => `${name} ${channel.currency} ${id}`;
    const known = ids.map((id) => entries.get(keyOf(id)));
    const missing = ids.filter((_id, index) => !known[index]);
    const read = missing.length > 0 ? await batch(context, missing) : [];
    read.forEach((value, index) => lasts(value) && entries.set(keyOf(missing[index]!), { value }));
    catalog.isFleeting ||= !read.every(lasts);
    let next = 0;
    return known.map((entry) => (entry ? (entry.value as Value) : read[next++]!));
  };
