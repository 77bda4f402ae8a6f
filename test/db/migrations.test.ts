import assert from 'node:assert/strict';
import { migrate } from '../../shared/db/migrate.js';
import { migrationsOf } from '../../shared/db/migration-list.js';
import { schemaDrift } from '../support/schema-drift.js';
import { newEnvironment, query } from '../support/servers.js';
import { refuses } from '../support/setup-errors.js';

const notes = (migrations) => [{ manifest: { name: 'notes' }, migrations }];

describe('migrations', () => {
  let url;
  beforeEach(async () => {
    url = (await newEnvironment()).DATABASE_URL;
  });

  it('make the tables that the entities describe', async () => {
    assert.equal(await schemaDrift(url), '', 'The entities have changed. Run "npm run migration".');
  });

  it('each run once when several processes migrate together', async () => {
    const ran = await Promise.all([1, 2, 3].map(() => migrate(url, [])));
    assert.deepEqual(
      ran.flat(),
      migrationsOf([]).map(({ name }) => name),
    );
  });

  it("run an extension's new ones in the order they were written", async () => {
    const table = 'create table note (id int)';
    await migrate(url, notes({ table }));
    const later = { table, text: 'alter table note add body text', index: 'create index on note (body)' };
    assert.deepEqual(await migrate(url, notes(later)), ['notes:text', 'notes:index']);
  });

  it('change nothing where one fails, and name it in one line', async () => {
    const broken = notes({ table: 'create table note (id int)', typo: 'alter table\nnope add body text' });
    await refuses(migrate(url, broken), /notes:typo.*"nope" does not exist/);
    assert.deepEqual(
      await query(url, "select tablename from pg_tables where tablename in ('note', 'product')"),
      [],
    );
  });
});
