import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import getPort from 'get-port';
import pg from 'pg';
import { startPostgres } from '../../apps/cli/servers/postgres.js';
import { startTemporal } from '../../apps/cli/servers/temporal.js';
import { migrate } from '../../shared/db/migrate.js';
import { discoverExtensions } from '../../shared/extensions/discover.js';

// One PostgreSQL and one Temporal serve the whole run. Each store has its own database, task queue and secret.
let starting;

const MEMORY = '/dev/shm';
const ROOM_NEEDED = 4 * 2 ** 30;
const MIGRATED = 'migrated';

/** A run makes some 50,000 files, which is much quicker in memory. */
function scratchFolder() {
  const { bavail, bsize } = existsSync(MEMORY) ? statfsSync(MEMORY) : { bavail: 0, bsize: 0 };
  return bavail * bsize > ROOM_NEEDED ? MEMORY : tmpdir();
}

const urlOf = (postgres, database) => postgres.url.replace(/postgres$/, database);

async function start() {
  const dir = mkdtempSync(path.join(scratchFolder(), 'pawl-test-'));
  const [postgres, temporal] = await Promise.all([
    startPostgres({ dir, port: await getPort(), password: 'test', logFile: path.join(dir, 'postgres.log') }),
    startTemporal({ dir, port: await getPort(), logFile: path.join(dir, 'temporal.log') }),
  ]);
  await query(postgres.url, `create database ${MIGRATED}`);
  await migrate(urlOf(postgres, MIGRATED), await discoverExtensions(process.cwd()));
  // Mocha's parallel workers inherit it.
  process.env.PAWL_TEST_SERVERS = JSON.stringify({
    dir,
    postgres: { url: postgres.url },
    temporal: { address: temporal.address },
  });
  return { dir, postgres, temporal };
}

export const servers = () =>
  process.env.PAWL_TEST_SERVERS ? JSON.parse(process.env.PAWL_TEST_SERVERS) : (starting ??= start());

export async function stopServers() {
  if (!starting) return;
  const { dir, postgres, temporal } = await starting;
  await Promise.all([postgres.stop(), temporal.stop()]);
  rmSync(dir, { recursive: true, force: true });
}

/** One statement on a connection of its own, with $1 parameters. */
export async function query(url, statement, parameters = []) {
  const client = new pg.Client({ connectionString: url });
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(statement, parameters)).rows;
  } finally {
    await client.end();
  }
}

/** The environment of a new store whose database is still empty, or has had the bundled migrations. */
export async function newEnvironment({ migrated = false } = {}) {
  const { dir, postgres, temporal } = await servers();
  const name = `store_${randomBytes(6).toString('hex')}`;
  await query(postgres.url, `create database ${name} ${migrated ? `template ${MIGRATED}` : ''}`);
  return {
    DATABASE_URL: urlOf(postgres, name),
    TEMPORAL_ADDRESS: temporal.address,
    TEMPORAL_TASK_QUEUE: name,
    PAWL_SECRET: randomBytes(32).toString('hex'),
    PAWL_MODE: 'development',
    PAWL_PORT: '0',
    PAWL_DRAIN_MS: '0',
    PAWL_FILES_DIR: path.join(dir, name),
    PAWL_LOG_LEVEL: process.env.PAWL_LOG_LEVEL ?? 'silent',
  };
}
