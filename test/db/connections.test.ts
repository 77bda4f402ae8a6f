import assert from 'node:assert/strict';
import { connectDatabase } from '../../shared/db/database.js';
import { Order } from '../../shared/db/entities/index.js';
import { withoutStatement } from '../../shared/runtime/logger.js';
import { newEnvironment } from '../support/servers.js';

describe('a database connection', () => {
  let orm;
  afterEach(() => orm?.close());

  it('stays read-only where the URL brings options of its own', async () => {
    const url = `${(await newEnvironment()).DATABASE_URL}?options=${encodeURIComponent('-c work_mem=7MB')}`;
    orm = await connectDatabase({ url, readOnly: true });
    assert.deepEqual(await orm.em.execute('show work_mem'), [{ work_mem: '7MB' }]);
    await assert.rejects(orm.em.execute('create table note (id int)'), /read-only transaction/);
  });

  it("fails with errors that can be logged without the statement's values", async () => {
    orm = await connectDatabase({ url: (await newEnvironment()).DATABASE_URL });
    const error = withoutStatement(
      await orm.em.execute('select ? from nope', ['private']).catch((thrown) => thrown),
    );
    assert.match(error.message, /"nope" does not exist/);
    assert.doesNotMatch(error.stack, /private/);
  });

  it("hides the values of a query builder's statement too, whose errors the ORM does not wrap", async () => {
    orm = await connectDatabase({ url: (await newEnvironment()).DATABASE_URL });
    const insert = orm.em.createQueryBuilder(Order).insert({ email: 'private' });
    const error = withoutStatement(await insert.execute().catch((thrown) => thrown));
    assert.match(error.message, /"sales_order" does not exist/);
    assert.doesNotMatch(error.stack, /private/);
  });
});
