import type { Client } from '@temporalio/client';
import type { Logger } from 'pino';
import { coreStrategies } from '../../activities/core-strategies.js';
import { folderDelivery } from '../../activities/notifications/folder.js';
import { connectDatabase } from '../../shared/db/database.js';
import { assertMigrated } from '../../shared/db/migration-list.js';
import { joinSecrets, noteSecret } from '../../shared/db/secrets-in-use.js';
import { SettingsCache } from '../../shared/db/store-settings.js';
import { activateExtensions } from '../../shared/extensions/activate.js';
import type { Extension } from '../../shared/extensions/definition.js';
import type { Config } from '../../shared/runtime/config.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { Keys } from '../../shared/runtime/keys.js';
import { Nearby } from '../../shared/runtime/nearby.js';
import type { Observer } from '../../shared/runtime/observer.js';
import { assertStrongSecrets } from '../../shared/runtime/production.js';
import type { StrategyRegistry } from '../../shared/strategies/registry.js';
import type { Service } from './lifetime.js';
import { assertProductionStore } from './production-store.js';
import type { Metrics } from './telemetry/metrics-service.js';
import type { Tracing } from './telemetry/tracing.js';

/** What a process has before it connects to anything. */
export interface Setup {
  config: Config;
  logger: Logger;
  keys: Keys;
  extensions: Extension[];
  strategies: StrategyRegistry;
  nearby: Nearby;
  observer?: Observer;
  metrics?: Metrics;
  tracing?: Tracing;
}

export type { Service };

export async function loadStrategies(
  extensions: Extension[],
  logger: Logger,
  config?: Config,
): Promise<StrategyRegistry> {
  const strategies = coreStrategies();
  if (config?.TYPESENSE_URL) {
    const { typesenseSearch } = await import('../../activities/search/typesense/index.js');
    const { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey, TYPESENSE_COLLECTION: alias } = config;
    strategies.register('searchIndexing', typesenseSearch({ url, apiKey: apiKey!, alias }));
  }
  if (config?.PAWL_MAIL_DIR) {
    strategies.register('emailDelivery', folderDelivery(config.PAWL_MAIL_DIR));
    strategies.register('smsDelivery', folderDelivery(config.PAWL_MAIL_DIR));
  }
  if (config?.SMTP_URL) {
    const { smtpDelivery } = await import('../../activities/notifications/smtp.js');
    strategies.register('emailDelivery', smtpDelivery(config.SMTP_URL));
  }
  await activateExtensions(extensions, strategies, logger);
  return strategies;
}

export async function setUp(config: Config, logger: Logger, extensions: Extension[]): Promise<Setup> {
  assertStrongSecrets(config);
  return {
    config,
    logger,
    extensions,
    keys: new Keys(config.PAWL_SECRET, config.PAWL_FALLBACK_SECRETS),
    nearby: new Nearby(),
    strategies: await loadStrategies(extensions, logger, config),
  };
}

/** By this, `pawl rekey` sees which secret each running process encrypts with. */
export const sessionLabel = (secretId: string): string => ` secret=${secretId}`;

export async function openEngine(
  setup: Setup,
  temporal: Client,
  access: { readOnly: boolean },
): Promise<Engine & Service> {
  const { config, keys, extensions } = setup;
  const orm = await connectDatabase({
    url: config.DATABASE_URL,
    poolSize: config.DATABASE_POOL_SIZE,
    label: sessionLabel(keys.secretIds[0]),
    ...access,
  });
  const development = config.PAWL_MODE === 'development';
  const settings = new SettingsCache({ keys, extensions, development });
  const engine = { ...setup, development, settings, temporal, db: orm.em, stop: () => orm.close() };
  try {
    await assertMigrated(orm.em, extensions);
    await joinSecrets(orm.em, keys);
    await settings.current(orm.em);
    await assertProductionStore(engine);
    if (!access.readOnly) await noteSecret(orm.em, keys);
  } catch (error) {
    await orm.close(true);
    throw error;
  }
  setup.metrics?.engines.set(access.readOnly ? 'api' : 'worker', engine);
  return engine;
}
