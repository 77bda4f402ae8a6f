import { sqlOn, type Db } from '../../shared/db/database.js';
import { InstalledExtension, Term } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { messageOf } from '../../shared/errors.js';
import type { Extension, HookContext } from '../../shared/extensions/definition.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { withoutStatement } from '../../shared/runtime/logger.js';
import { SetupError } from '../../shared/setup-error.js';

const hookContext = ({ logger }: Engine, tx: Db, { manifest }: Extension): HookContext => ({
  sql: sqlOn(tx),
  addTrait: (slug, name) => saveRows(tx, Term, [{ kind: 'trait', slug, name }], { update: [] }),
  logger: logger.child({ extension: manifest.name }),
});

/** A hook that fails refuses the change that fired it. */
export async function fireHook(
  engine: Engine,
  tx: Db,
  extension: Extension,
  fire: (hooks: NonNullable<Extension['hooks']>, context: HookContext) => void | Promise<void>,
): Promise<void> {
  try {
    await fire(extension.hooks ?? {}, hookContext(engine, tx, extension));
  } catch (err) {
    const { name } = extension.manifest;
    engine.logger.error({ err, extension: name }, 'An extension hook failed');
    refuse('EXTENSION_FAILED', `A hook of the extension ${name} failed: ${messageOf(withoutStatement(err))}`);
  }
}

/** Whoever inserts the row fires the hook, so it fires once however many workers there are. */
export async function installOnce(engine: Engine, tx: Db, extension: Extension): Promise<void> {
  const { name, version } = extension.manifest;
  const inserted = await tx.execute(
    'insert into installed_extension (name, version) values (?, ?) on conflict do nothing returning name',
    [name, version],
  );
  if (inserted.length > 0)
    await fireHook(engine, tx, extension, (hooks, context) => hooks.onInstall?.(context));
}

async function upgradeOnce(engine: Engine, tx: Db, extension: Extension): Promise<void> {
  const { name, version: to } = extension.manifest;
  const [installed] = await sqlOn(tx)<{ version: string }>(
    'select version from installed_extension where name = ? for update',
    [name],
  );
  // An older worker that restarts during a deployment must not take the version back.
  if (!installed || installed.version.localeCompare(to, 'en', { numeric: true }) >= 0) return;
  await fireHook(engine, tx, extension, (hooks, context) =>
    hooks.onUpgrade?.({ ...context, from: installed.version, to }),
  );
  await tx.nativeUpdate(InstalledExtension, { name }, { version: to });
}

/**
 * Runs as a worker starts, before it takes any task. Like a migration it is no workflow, because
 * a worker that still has the older code could pick that up.
 */
export async function upgradeExtensions(engine: Engine): Promise<void> {
  const { channels } = await engine.settings.current(engine.db);
  for (const extension of engine.extensions) {
    const isOn = channels.some((channel) => channel.extensions.has(extension.manifest.name));
    try {
      await engine.db.transactional(async (tx) => {
        if (isOn) await installOnce(engine, tx, extension);
        await upgradeOnce(engine, tx, extension);
      });
    } catch (error) {
      throw new SetupError(`${messageOf(error)} Mend it, or go back to the version that was installed.`);
    }
  }
}
