import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import getPort from 'get-port';
import pg from 'pg';
import { startPostgres } from '../../apps/cli/servers/postgres.js';
import { startTemporal } from '../../apps/cli/servers/temporal.js';

// One PostgreSQL and one Temporal serve the whole run. Each store has its own database, task queue and secret.
let starting;

async function start() {
  const dir = mkdtempSync(path.join(tmpdir(), 'pawl-test-'));
  const [postgres, temporal] = await Promise.all([
    startPostgres({ dir, port: await getPort(), password: 'test', logFile: path.join(dir, 'postgres.log') }),
    startTemporal({ dir, port: await getPort(), logFile: path.join(dir, 'temporal.log') }),
  ]);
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

/** The environment of a new store whose database is still empty. */
export async function newEnvironment() {
  const { dir, postgres, temporal } = await servers();
  const name = `store_${randomBytes(6).toString('hex')}`;
  await query(postgres.url, `create database ${name}`);
  return {
    DATABASE_URL: postgres.url.replace(/postgres$/, name),
    TEMPORAL_ADDRESS: temporal.address,
    TEMPORAL_TASK_QUEUE: name,
    PAWL_SECRET: randomBytes(32).toString('hex'),
    PAWL_MODE: 'development',
    PAWL_PORT: '0',
    PAWL_FILES_DIR: path.join(dir, name),
    PAWL_LOG_LEVEL: process.env.PAWL_LOG_LEVEL ?? 'silent',
  };
}
