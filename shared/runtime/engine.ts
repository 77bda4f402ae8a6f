import type { Client } from '@temporalio/client';
import type { Logger } from 'pino';
import type { Db } from '../db/database.js';
import type { SettingsCache, SettingsSource } from '../db/store-settings.js';
import type { StrategyRegistry } from '../strategies/registry.js';
import type { Config } from './config.js';
import type { Nearby } from './nearby.js';
import type { Observer } from './observer.js';

/** What the CLI hands to the API and to the activities. The API's `db` is read-only. */
export interface Engine extends SettingsSource {
  config: Config;
  db: Db;
  settings: SettingsCache;
  strategies: StrategyRegistry;
  temporal: Client;
  nearby: Nearby;
  logger: Logger;
  observer?: Observer;
}
