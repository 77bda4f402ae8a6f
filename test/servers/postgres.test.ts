import assert from 'node:assert/strict';
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import getPort from 'get-port';
import { poll } from '../../apps/cli/servers/poll.js';
import { startPostgres } from '../../apps/cli/servers/postgres.js';
import { useCleanup } from '../support/cleanup.js';
import { query } from '../support/servers.js';
import { refuses } from '../support/setup-errors.js';

describe('the embedded PostgreSQL', () => {
  const { defer, folder, listen, setEnv } = useCleanup();
  let options;

  beforeEach(async () => {
    const dir = folder();
    options = {
      dir,
      port: await getPort(),
      password: 'p@ss/w:rd %',
      logFile: join(dir, 'logs/postgres.log'),
    };
  });

  async function start(changes = {}) {
    const server = await startPostgres({ ...options, ...changes });
    defer(server.stop);
    return server;
  }

  it('is durable, UTF-8 and on loopback only, in a closed folder and whatever the locale', async () => {
    setEnv({ LC_ALL: 'xx_XX.ISO-8859-1' });
    const starting = start();
    await poll(() => readdirSync(options.dir).some((name) => name.startsWith('postgres.partial-')), 30_000);
    // Its port is taken already while the database is being made.
    await once(connect(options.port, '127.0.0.1'), 'close');
    const server = await starting;
    const expected = {
      server_encoding: 'UTF8',
      fsync: 'on',
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      max_connections: '200',
    };
    const settings = Object.keys(expected).map((name) => `current_setting('${name}') as ${name}`);
    assert.deepEqual(await query(server.url, `select ${settings.join()}`), [expected]);
    await query(server.url, 'create extension pg_trgm');
    assert.deepEqual(await query(server.url, `select similarity('РОЗЕ', 'розе')`), [{ similarity: 1 }]);
    assert.equal(statSync(options.dir).mode & 0o777, 0o700);

    await server.stop();
    await server.stop();
    await assert.rejects(query(server.url, 'select 1'), { code: 'ECONNREFUSED' });
  });

  it('waits for a busy backend that outlives its killed server', async () => {
    const first = await start();
    await query(first.url, 'create table kept as select 7 as n');
    const spin = `do $$ begin while clock_timestamp() < now() + '2 s' loop end loop; end $$`;
    const spinning = query(first.url, spin).catch(() => undefined);
    const running = `select from pg_stat_activity where query like 'do %'`;
    assert.ok(await poll(async () => (await query(first.url, running)).length > 0, 5000));
    process.kill(first.pid, 'SIGKILL');

    const second = await start();
    await spinning;
    assert.match(readFileSync(options.logFile, 'utf8'), /still in use/);
    assert.deepEqual(await query(second.url, 'select n from kept'), [{ n: 7 }]);
  });

  it('starts where the pid in its stale lock file now belongs to another server', async () => {
    const other = await start({ dir: folder(), port: await getPort() });
    await (await start()).stop();
    writeFileSync(join(options.dir, 'postgres/postmaster.pid'), `${other.pid}\n`);
    const record = { child: `${other.pid}-0`, parent: `${process.pid}-0` };
    writeFileSync(join(options.dir, 'postgres.process.json'), JSON.stringify(record));

    for (const { url } of [await start(), other])
      assert.deepEqual(await query(url, 'select 1 as n'), [{ n: 1 }]);
  });

  it('says in one line what keeps it from starting', async () => {
    await refuses(start({ port: await listen() }), /Port \d+ is in use/);
    const server = await start();
    await refuses(start({ port: await getPort() }), /already running/);
    await server.stop();
    await refuses(start({ password: 'another' }), /has another password/);
    appendFileSync(join(options.dir, 'postgres/postgresql.conf'), 'no_such_setting = 1\n');
    await refuses(start(), /did not start: .*postgres\.log/);
    assert.match(readFileSync(options.logFile, 'utf8'), /no_such_setting/);
  });
});
