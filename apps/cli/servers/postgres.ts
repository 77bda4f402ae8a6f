import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { SetupError } from '../../../shared/setup-error.js';
import { requireWritableFolder } from './folders.js';
import { readRecord, requireVacant } from './orphans.js';
import { holdingPort, LOOPBACK, requirePort } from './ports.js';
import { handOver, postgresAccount, type Account } from './postgres-account.js';
import { postgresPrograms } from './postgres-programs.js';
import { identify, pidOf } from './processes.js';
import { becomesReady, launch, startFailure, type Child, type Server } from './server.js';

export interface PostgresOptions {
  /** The data goes in its subfolder `postgres`. Temporal may use the same `dir`. */
  dir: string;
  port: number;
  /** Set at the first start on `dir`, and the same at every later one. */
  password: string;
  logFile: string;
  /** The folder of `initdb` and `postgres`, in place of the embedded ones. */
  programs?: string;
}

interface Cluster extends PostgresOptions {
  dataFolder: string;
  programs: string;
  account: Account | undefined;
}

const STAGING_PREFIX = 'postgres.partial-';
const LINGERING_BACKENDS_MS = 30_000;
const INVALID_PASSWORD = '28P01';

export async function startPostgres(options: PostgresOptions): Promise<Server & { url: string }> {
  const dir = resolve(options.dir);
  await requireWritableFolder(dir);
  await requireVacant(dir, 'initdb');
  await requireVacant(dir, 'postgres');
  await requirePort(options.port, 'stop what uses it, or give PostgreSQL another port');

  const dataFolder = join(dir, 'postgres');
  const account = postgresAccount(dataFolder);
  const cluster = {
    ...options,
    dir,
    dataFolder,
    account,
    programs: options.programs ?? (await postgresPrograms(account)),
  };
  if (!existsSync(dataFolder)) await holdingPort(options.port, () => createCluster(cluster));

  const url = `postgres://postgres:${encodeURIComponent(options.password)}@${LOOPBACK}:${options.port}/postgres`;
  const settings = [
    `port=${options.port}`,
    `listen_addresses=${LOOPBACK}`,
    'unix_socket_directories=',
    'max_connections=200',
    'timezone=UTC',
  ].flatMap((setting) => ['-c', setting]);

  const deadline = performance.now() + LINGERING_BACKENDS_MS;
  for (;;) {
    await removeStaleLock(cluster);
    const child = await run(cluster, 'postgres', dataFolder, settings);
    if (await becomesReady(child, () => acceptsConnections(url, dataFolder))) return { ...child.server, url };
    // The backends of a killed server leave by themselves, and PostgreSQL refuses to start until they have.
    const backendsLinger = /shared memory block .* is still in use/.test(await child.readLog());
    if (!backendsLinger || performance.now() > deadline) throw startFailure('PostgreSQL', options.logFile);
    await sleep(200);
  }
}

/** Works in a folder of its own and renames it at the end, so the data folder is whole or absent. */
async function createCluster(cluster: Cluster): Promise<void> {
  const remove = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 10 });
  for (const entry of await readdir(cluster.dir)) {
    if (entry.startsWith(STAGING_PREFIX)) await remove(join(cluster.dir, entry));
  }

  const staging = await mkdtemp(join(cluster.dir, STAGING_PREFIX));
  try {
    const data = join(staging, 'data');
    await mkdir(data, { mode: 0o700 });
    await writeFile(join(staging, 'password'), `${cluster.password}\n`, { mode: 0o600 });
    if (cluster.account) handOver(staging, cluster.account);

    const initdb = await run(cluster, 'initdb', data, [
      '--username=postgres',
      '--pwfile=../password',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      // Without this, lower() and text search would know only ASCII letters.
      `--lc-ctype=${process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'}`,
      '--no-instructions',
    ]);
    await initdb.server.exited;
    if (!initdb.succeeded()) throw startFailure('PostgreSQL', cluster.logFile);
    await rename(data, cluster.dataFolder);
  } finally {
    await remove(staging);
  }
}

function run(cluster: Cluster, program: 'initdb' | 'postgres', data: string, args: string[]): Promise<Child> {
  // The child enters its folder while it is still root. By this name it needs no right to the folders above.
  const dataPath = cluster.account && process.platform === 'linux' ? '/proc/self/cwd' : data;
  return launch({
    program,
    binary: join(cluster.programs, program),
    args: ['-D', dataPath, ...args],
    dir: cluster.dir,
    logFile: cluster.logFile,
    cwd: data,
    // The user's locale and PG* variables are meant for other servers.
    env: { PATH: '/usr/bin:/bin', LC_ALL: 'C' },
    ...cluster.account,
  });
}

/** PostgreSQL takes a zombie, or a stranger that was given the same pid, for a server that still runs. */
async function removeStaleLock({ dir, dataFolder }: Cluster): Promise<void> {
  const lockFile = join(dataFolder, 'postmaster.pid');
  if (!existsSync(lockFile)) return;
  const pid = Number.parseInt(await readFile(lockFile, 'utf8'), 10);
  const endedRun = readRecord(dir, 'postgres');
  if ((endedRun && pidOf(endedRun.child) === pid) || !identify(pid)) await rm(lockFile, { force: true });
}

async function acceptsConnections(url: string, dataFolder: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 2000 });
  // A server that dies while we are connected must not take this process with it.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return true;
  } catch (error) {
    if ((error as { code?: string }).code !== INVALID_PASSWORD) return false;
    throw new SetupError(
      `The database in ${dataFolder} has another password: restore the one it was made with, or choose another folder.`,
    );
  } finally {
    await client.end();
  }
}
