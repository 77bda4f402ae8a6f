import type { Logger } from 'pino';
import { coreStrategies } from '../../activities/core-strategies.js';
import { folderDelivery } from '../../activities/notifications/folder.js';
import { activateExtensions } from '../../shared/extensions/activate.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { discoverExtensions } from '../../shared/extensions/discover.js';
import { readConfig, type Config } from '../../shared/runtime/config.js';
import { Keys } from '../../shared/runtime/keys.js';
import { createLogger } from '../../shared/runtime/logger.js';
import { Nearby } from '../../shared/runtime/nearby.js';
import type { Observer } from '../../shared/runtime/observer.js';
import { assertStrongSecrets } from '../../shared/runtime/production.js';
import type { StrategyRegistry } from '../../shared/strategies/registry.js';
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

export async function setUpFromEnvironment(
  overrides: { PAWL_PORT?: number; PAWL_LOG_LEVEL?: 'silent' } = {},
): Promise<Setup> {
  const read = readConfig(process.env);
  const config = {
    ...read,
    PAWL_PORT: overrides.PAWL_PORT ?? read.PAWL_PORT,
    PAWL_LOG_LEVEL: overrides.PAWL_LOG_LEVEL ?? read.PAWL_LOG_LEVEL,
  };
  return setUp(config, createLogger(config.PAWL_LOG_LEVEL), await discoverExtensions(process.cwd()));
}
