import DataLoader from 'dataloader';
import type { Request } from 'express';
import { readPlace } from '../shared/addresses/regions.js';
import type { Device } from '../shared/checkout/types.js';
import type { Db } from '../shared/db/database.js';
import type { SearchState } from '../shared/db/entities/index.js';
import { byCode, defaultOf, type ActiveChannel, type StoreSettings } from '../shared/db/store-settings.js';
import type { Engine } from '../shared/runtime/engine.js';
import type { Viewer } from '../shared/strategies/compliance.js';
import { authenticate, bearerToken, type Identity } from './auth/authenticate.js';
import { apiError } from './errors.js';

/** Loads the values for many keys in one statement, in the keys' order. */
export type Batch<Value> = (context: Context, keys: readonly string[]) => Promise<Value[]>;

export interface Context extends Identity {
  engine: Engine;
  /** Read-only. */
  db: Db;
  settings: StoreSettings;
  channel: ActiveChannel;
  device: Device;
  /** Where the caller says they are. */
  place?: Viewer['place'];
  catalog: {
    /** Set by a product list, and lets the rest of its request use what is remembered of the catalogue. */
    version?: string;
    /** Where the request has read it already. */
    searchState?: SearchState;
    /** The request has read something that the clock can change. */
    isFleeting?: boolean;
  };
  /** Joins the look-ups that sibling fields make. Nothing is cached, so a mutation's result is never stale. */
  load<Value>(batch: Batch<Value>, key: string): Promise<Value>;
}

export async function createContext(engine: Engine, request: Request): Promise<Context> {
  const { db } = engine;
  const settings = await engine.settings.current(db);
  const code = request.get('pawl-channel');
  const channel = code ? byCode(settings.channels, code) : defaultOf(settings.channels);
  if (!channel) throw apiError('BAD_REQUEST', `Pawl-Channel names "${code}", and there is no such channel.`);

  const location = request.get('pawl-location');
  const place = location ? readPlace(location) : undefined;
  if (location && !place)
    throw apiError('BAD_REQUEST', 'Pawl-Location must be a country or a state, such as US or US-UT.');

  const identity = await authenticate(db, settings, bearerToken(request));
  if (!identity)
    throw apiError('UNAUTHENTICATED', 'The token is unknown, expired or revoked. Sign in again.');

  const loaders = new Map<Batch<unknown>, DataLoader<string, unknown>>();
  const context: Context = {
    ...identity,
    engine,
    db,
    settings,
    channel,
    place,
    catalog: {},
    device: {
      // A socket for both families gives an IPv4 address in its IPv6 form.
      ip: request.ip?.replace(/^::ffff:(?=\d+\.)/i, ''),
      userAgent: request.get('user-agent')?.slice(0, 512),
      acceptLanguage: request.get('accept-language')?.slice(0, 255),
      sessionId: request.get('pawl-session')?.slice(0, 255) || undefined,
    },
    load<Value>(batch: Batch<Value>, key: string) {
      if (!loaders.has(batch))
        loaders.set(batch, new DataLoader((keys) => batch(context, keys), { cache: false }));
      return loaders.get(batch)!.load(key) as Promise<Value>;
    },
  };
  return context;
}

/** For a batch that gives each key a list. */
export function groupBy<Row>(keys: readonly string[], rows: Row[], keyOf: (row: Row) => string): Row[][] {
  const groups = new Map<string, Row[]>(keys.map((key) => [key, []]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);
  return keys.map((key) => groups.get(key)!);
}
