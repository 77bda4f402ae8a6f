import assert from 'node:assert/strict';
import { connectDatabase, sqlOn } from '../../shared/db/database.js';
import { Order, StepResult } from '../../shared/db/entities/index.js';
import { isDatabaseOutage, isReadOnlyRefusal } from '../../shared/db/outage.js';
import { withoutStatement } from '../../shared/runtime/logger.js';
import { newEnvironment } from '../support/servers.js';

describe('a database connection', () => {
  let url, orm;
  before(async () => {
    url = (await newEnvironment()).DATABASE_URL;
    orm = await connectDatabase({ url });
    await orm.em.execute('create table person (name text, age int not null); create sequence unused');
  });
  after(() => orm?.close());
  const failureOf = (work) => work.then(assert.fail, (thrown) => thrown);

  it('stays read-only where the URL brings options of its own', async () => {
    const options = encodeURIComponent('-c work_mem=7MB');
    const reader = await connectDatabase({ url: `${url}?options=${options}`, readOnly: true });
    try {
      assert.deepEqual(await reader.em.execute('show work_mem'), [{ work_mem: '7MB' }]);
      const refusal = await failureOf(reader.em.execute('create table note (id int)'));
      assert.deepEqual([isReadOnlyRefusal(refusal), isDatabaseOutage(refusal)], [true, false]);
    } finally {
      await reader.close();
    }
  });

  it("fails with errors that can be logged with their cause, and without the statement's values", async () => {
    const { em } = orm;
    const insert = 'insert into person (name) values (?)';
    for (const [run, cause] of [
      [() => em.execute('select ? from nope', ['private']), /"nope" does not exist/],
      // The ORM does not wrap a query builder's errors.
      [
        () => em.createQueryBuilder(Order).insert({ email: 'private' }).execute(),
        /"sales_order" does not exist/,
      ],
      // PostgreSQL adds the whole row to these, and a hint to the last.
      [() => em.execute(insert, ['private - too']), /null value in column "age"/],
      [() => sqlOn(em)(insert, ['private']), /null value in column "age"/],
      [() => em.execute('select nope(?)', ['private']), /function nope\(unknown\) does not exist/],
    ]) {
      const error = withoutStatement(await failureOf(run()));
      assert.match(error.message, cause);
      assert.doesNotMatch(error.stack, /private/);
    }
  });

  it("stores no null for a JSON key that has no value, and leaves the caller's object alone", async () => {
    await orm.em.execute(
      'create table step_result (id text primary key, fingerprint text, outcome jsonb, created_at date)',
    );
    const outcome = () => ({ value: [{ absent: undefined, empty: null }] });
    const [inserted, updated] = [outcome(), outcome()];
    await orm.em.transactional(async (tx) => {
      await tx.insert(StepResult, { id: 'inserted', outcome: inserted });
      await tx.insert(StepResult, { id: 'updated', fingerprint: 'old' });
      await tx.nativeUpdate(StepResult, { id: 'updated' }, { outcome: updated, fingerprint: undefined });
    });
    const stored = { fingerprint: null, outcome: { value: [{ empty: null }] } };
    assert.deepEqual(await orm.em.execute('select fingerprint, outcome from step_result'), [stored, stored]);
    assert.deepEqual([inserted, updated], [outcome(), outcome()]);
  });

  it('tells an outage from a statement that would fail again', async () => {
    const isOutage = async (statement) => isDatabaseOutage(await failureOf(sqlOn(orm.em)(statement)));
    const raise = (state) => `do $$ begin raise sqlstate '${state}'; end $$`;
    for (const state of ['08006', '40001', '40P01', '53100', '53300', '55P03', '57P03'])
      assert.equal(await isOutage(raise(state)), true, state);
    // The first two have the codes of a database that takes no connections, and of a pooler that has none left.
    for (const statement of [
      "select currval('unused')",
      "select '\0'",
      raise('53400'),
      raise('57014'),
      'selcet',
    ])
      assert.equal(await isOutage(statement), false, statement);
    assert.equal(await isOutage('select pg_terminate_backend(pg_backend_pid())'), true);
    for (const code of ['ECONNREFUSED', 'EHOSTUNREACH', 'ENETUNREACH'])
      assert.equal(isDatabaseOutage(Object.assign(new Error('connect'), { code })), true, code);
  });
});
