import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import getPort from 'get-port';
import pg from 'pg';
import { migrate } from '../../../shared/db/migrate.js';
import { discoverExtensions } from '../../../shared/extensions/discover.js';
import { startPostgres } from '../servers/postgres.js';
import type { Server } from '../servers/server.js';
import { startTemporal } from '../servers/temporal.js';

/** Plain JSON, so that a test runner's global set-up can hand it to other processes. */
export interface ServerAddresses {
  dir: string;
  postgres: { url: string };
  temporal: { address: string };
}

export interface TestServers extends ServerAddresses {
  /** Ends both, and deletes their data. */
  stop(): Promise<void>;
}

const MEMORY = '/dev/shm';
const ROOM_NEEDED = 4 * 2 ** 30;
const MIGRATED = 'migrated';

/** Each store's database is hundreds of files, which are much quicker to make in memory. */
function scratchFolder(): string {
  const { bavail, bsize } = existsSync(MEMORY) ? statfsSync(MEMORY) : { bavail: 0, bsize: 0 };
  return bavail * bsize > ROOM_NEEDED ? MEMORY : tmpdir();
}

const urlOf = (postgres: { url: string }, database: string) => postgres.url.replace(/postgres$/, database);

/** One statement on a connection of its own, with $1 parameters. */
export async function query<Row>(url: string, statement: string, parameters: unknown[] = []): Promise<Row[]> {
  const client = new pg.Client({ connectionString: url });
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(statement, parameters)).rows as Row[];
  } finally {
    await client.end();
  }
}

/** A PostgreSQL and a Temporal on loopback, for any number of stores. */
export async function startServers(): Promise<TestServers> {
  const dir = mkdtempSync(path.join(scratchFolder(), 'pawl-test-'));
  const running: Server[] = [];
  const stopAll = () => Promise.all(running.map((server) => server.stop()));
  // For a runner that exits without `stop`. There is time only to send the signals.
  const abandon = () => void stopAll();
  process.once('exit', abandon);

  async function stop() {
    process.off('exit', abandon);
    await stopAll();
    rmSync(dir, { recursive: true, force: true });
  }

  async function kept<Started extends Server>(starting: Promise<Started>): Promise<Started> {
    running.push(await starting);
    return starting;
  }

  const place = async (name: string) => ({
    dir,
    port: await getPort(),
    logFile: path.join(dir, `${name}.log`),
  });
  const starting = [
    kept(startPostgres({ ...(await place('postgres')), password: randomBytes(16).toString('hex') })),
    kept(place('temporal').then(startTemporal)),
  ] as const;
  try {
    const [postgres, temporal] = await Promise.all(starting);
    await query(postgres.url, `create database ${MIGRATED}`);
    await migrate(urlOf(postgres, MIGRATED), await discoverExtensions(process.cwd()));
    return { dir, postgres: { url: postgres.url }, temporal: { address: temporal.address }, stop };
  } catch (error) {
    // A server that did not start names its log, so then the folder stays.
    const started = await Promise.allSettled(starting);
    await (started.every(({ status }) => status === 'fulfilled') ? stop() : stopAll());
    throw error;
  }
}

/** The settings of a new store, with its own task queue, secret and database. That is empty unless `migrated`. */
export async function newEnvironment(
  { dir, postgres, temporal }: ServerAddresses,
  { migrated = false } = {},
): Promise<Record<string, string>> {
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
  };
}
