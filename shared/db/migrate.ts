import { Migration, Migrator } from '@mikro-orm/migrations';
import { messageOf } from '../errors.js';
import type { Extension } from '../extensions/definition.js';
import { withoutStatement } from '../runtime/logger.js';
import { SetupError } from '../setup-error.js';
import { connectDatabase, lockName } from './database.js';
import { MIGRATIONS_TABLE, migrationsOf } from './migration-list.js';

const migrationClass = (sql: string) =>
  class extends Migration {
    override up(): void {
      this.addSql(sql);
    }
  };

/** Brings the database up to date, all or nothing, and gives the names of what it ran. */
export async function migrate(url: string, extensions: Extension[]): Promise<string[]> {
  const migrationsList = migrationsOf(extensions).map(({ name, sql }) => ({
    name,
    class: migrationClass(sql),
  }));
  const orm = await connectDatabase(
    { url },
    {
      extensions: [Migrator],
      migrations: {
        tableName: MIGRATIONS_TABLE,
        migrationsList,
        snapshot: false,
        silent: true,
        disableForeignKeys: false,
      },
    },
  );
  try {
    // Several deployments may migrate at once. This transaction only holds the lock that lines them up.
    return await orm.em.transactional(async (tx) => {
      await tx.execute('set local idle_in_transaction_session_timeout = 0');
      await lockName(tx, 'migrate');
      return (await orm.migrator.up()).map(({ name }) => name);
    });
  } catch (error) {
    const { migration, cause } = error as { migration?: { name: string }; cause?: unknown };
    if (!migration) throw error;
    throw new SetupError(
      `The migration ${migration.name} failed, so none was run. ${messageOf(withoutStatement(cause))}`,
    );
  } finally {
    await orm.close();
  }
}
