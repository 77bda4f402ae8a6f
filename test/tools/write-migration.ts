// `npm run migration -- NAME`: writes the SQL that takes the migrated database to the entities as they are now.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import getPort from 'get-port';
import { startPostgres } from '../../apps/cli/servers/postgres.js';
import { MIGRATIONS_FOLDER } from '../../shared/db/migration-list.js';
import { schemaDrift } from '../support/schema-drift.js';

const name = process.argv[2];
if (!/^[a-z][a-z0-9-]*$/.test(name ?? ''))
  throw new Error('Give a name, such as: npm run migration -- add-returns');

const dir = mkdtempSync(path.join(tmpdir(), 'pawl-migration-'));
const postgres = await startPostgres({
  dir,
  port: await getPort(),
  password: 'scratch',
  logFile: path.join(dir, 'log'),
});
try {
  const sql = await schemaDrift(postgres.url);
  const file = `${String(readdirSync(MIGRATIONS_FOLDER).length + 1).padStart(4, '0')}-${name}.sql`;
  // One column or constraint a line.
  const readable = sql.replace(/^(create table \S+ \()(.*)\);$/gm, (_all, head, body) => {
    return `${head}\n  ${body.replace(/, (?="\w+" [a-z]|constraint )/g, ',\n  ')}\n);`;
  });
  if (sql) writeFileSync(new URL(file, MIGRATIONS_FOLDER), `${readable}\n`);
  console.log(
    sql ? `Wrote ${file}. Read it before you commit it.` : 'The migrations match the entities already.',
  );
} finally {
  await postgres.stop();
  rmSync(dir, { recursive: true, force: true });
}
