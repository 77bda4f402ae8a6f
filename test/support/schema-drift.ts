import { connectDatabase } from '../../shared/db/database.js';
import { migrate } from '../../shared/db/migrate.js';
import { MIGRATIONS_TABLE } from '../../shared/db/migration-list.js';

/** Migrates an empty database, and gives the SQL that it would still need to match the entities. */
export async function schemaDrift(url) {
  await migrate(url, []);
  const schemaGenerator = { disableForeignKeys: false, skipTables: [MIGRATIONS_TABLE] };
  const orm = await connectDatabase({ url }, { schemaGenerator });
  try {
    return (await orm.schema.getUpdateSchemaSQL({ wrap: false })).trim();
  } finally {
    await orm.close();
  }
}
