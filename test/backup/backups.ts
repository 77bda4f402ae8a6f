import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const TEMPORAL_FILES = ['temporal.db', 'temporal.db-wal', 'temporal.db-shm'];
const FILES = '.pawl/files';

/** The embedded PostgreSQL has no pg_dump, so this takes the system's server and tools. */
export function systemPostgres() {
  try {
    const folder = execFileSync('pg_config', ['--bindir'], { encoding: 'utf8' }).trim();
    if (['postgres', 'pg_dump'].every((program) => existsSync(path.join(folder, program)))) return folder;
  } catch {
    // Reported below.
  }
  throw new Error(
    'Install PostgreSQL 15 or later with pg_config on PATH, as by "apt-get install postgresql libpq-dev".',
  );
}

const run = ({ postgresPrograms, env }, program, ...args) =>
  promisify(execFile)(path.join(postgresPrograms, program), ['--dbname', env.DATABASE_URL, ...args]);

function replace(names, from, to) {
  for (const name of names) {
    rmSync(path.join(to, name), { recursive: true, force: true });
    if (existsSync(path.join(from, name)))
      cpSync(path.join(from, name), path.join(to, name), { recursive: true });
  }
}

/** Stops Pawl wherever it is, copies everything to a folder that it gives, and leaves Pawl stopped. */
export async function backUp(cluster, name) {
  const folder = path.join(cluster.dir, `backup-${name}`);
  mkdirSync(folder);
  await Promise.all(['api', 'worker'].map((one) => cluster.kill(one)));
  await cluster.terminate('temporal');
  replace([...TEMPORAL_FILES, FILES], cluster.dir, folder);
  await run(cluster, 'pg_dump', '--format=custom', '--file', path.join(folder, 'pawl.dump'));
  return folder;
}

export const resume = (cluster) => cluster.bringUp(['temporal', 'api', 'worker']);

/** Destroys all data of a stopped Pawl, and restores the database and the files from one backup, and Temporal from another. */
export async function restore(cluster, { database, temporal }) {
  await cluster.terminate('postgres');
  rmSync(path.join(cluster.dir, 'postgres'), { recursive: true });
  replace([FILES], database, cluster.dir);
  replace(TEMPORAL_FILES, temporal, cluster.dir);
  await cluster.bringUp(['postgres']);
  await run(cluster, 'pg_restore', '--no-owner', '--exit-on-error', path.join(database, 'pawl.dump'));
  await resume(cluster);
}
