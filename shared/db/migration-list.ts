import { readdirSync, readFileSync } from 'node:fs';
import type { Extension } from '../extensions/definition.js';
import { SetupError } from '../setup-error.js';
import { sqlOn, type Db } from './database.js';

export const MIGRATIONS_TABLE = 'migration';
export const MIGRATIONS_FOLDER = new URL('migrations/', import.meta.url);

/** The core's SQL files in the order of their names, then each extension's. */
export function migrationsOf(extensions: Extension[]): Array<{ name: string; sql: string }> {
  const core = readdirSync(MIGRATIONS_FOLDER)
    .filter((file) => file.endsWith('.sql'))
    .sort()
    .map((file) => ({
      name: file.replace(/\.sql$/, ''),
      sql: readFileSync(new URL(file, MIGRATIONS_FOLDER), 'utf8'),
    }));
  const added = extensions.flatMap(({ manifest, migrations = {} }) =>
    Object.entries(migrations).map(([name, sql]) => ({ name: `${manifest.name}:${name}`, sql })),
  );
  return [...core, ...added];
}

export async function assertMigrated(db: Db, extensions: Extension[]): Promise<void> {
  const sql = sqlOn(db);
  const [table] = await sql<{ found: boolean }>('select to_regclass(?) is not null as found', [
    MIGRATIONS_TABLE,
  ]);
  const done = table?.found ? await sql<{ name: string }>(`select name from ${MIGRATIONS_TABLE}`) : [];
  const pending = migrationsOf(extensions).find(({ name }) => !done.some((row) => row.name === name));
  if (pending)
    throw new SetupError(`The database lacks the migration ${pending.name}. Run "pawl migrate" first.`);
}
