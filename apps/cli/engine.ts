import type { Client } from '@temporalio/client';
import { connectDatabase } from '../../shared/db/database.js';
import { assertMigrated } from '../../shared/db/migration-list.js';
import { joinSecrets, noteSecret } from '../../shared/db/secrets-in-use.js';
import { SettingsCache } from '../../shared/db/store-settings.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Service } from './lifetime.js';
import type { Setup } from './process-setup.js';
import { assertProductionStore } from './production-store.js';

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
