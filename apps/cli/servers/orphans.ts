import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '../../../shared/setup-error.js';
import { poll } from './poll.js';
import { identify, isRunning, ownIdentity, pidOf, type ProcessIdentity } from './processes.js';

const PROGRAMS = ['initdb', 'postgres', 'temporal', 'typesense'] as const;
export type Program = (typeof PROGRAMS)[number];

/** How long a program has to shut down by itself before it is killed. */
export const STOP_GRACE_MS = 10_000;

interface ProcessRecord {
  child: ProcessIdentity;
  parent: ProcessIdentity;
}

const recordFile = (dir: string, program: Program) => join(dir, `${program}.process.json`);

/** Synchronous, to leave no pause in which the child runs unrecorded. */
export function recordChild(dir: string, program: Program, pid: number): void {
  const child = identify(pid);
  if (!child) return;
  const file = recordFile(dir, program);
  writeFileSync(`${file}.new`, JSON.stringify({ child, parent: ownIdentity() } satisfies ProcessRecord));
  renameSync(`${file}.new`, file);
}

/** The latest run of `program` on `dir`, which may have ended long ago. */
export function readRecord(dir: string, program: Program): ProcessRecord | undefined {
  try {
    const { child, parent } = JSON.parse(readFileSync(recordFile(dir, program), 'utf8')) as ProcessRecord;
    return typeof child === 'string' && typeof parent === 'string' ? { child, parent } : undefined;
  } catch {
    return undefined;
  }
}

/** Ends the servers on `dir` whose parent has died. Those with a living parent are left alone. */
export async function stopOrphans(dir: string): Promise<void> {
  await Promise.all(
    PROGRAMS.map(async (program) => {
      const record = readRecord(dir, program);
      if (record && !isRunning(record.parent)) await end(record.child, program);
    }),
  );
}

/** Resolves once no earlier run of `program` uses `dir`. */
export async function requireVacant(dir: string, program: Program): Promise<void> {
  await stopOrphans(dir);
  const record = readRecord(dir, program);
  if (!record) return;
  // A server or a parent that was killed just now takes a moment to go.
  await poll(() => !isRunning(record.child) || !isRunning(record.parent), 2000);
  await stopOrphans(dir);
  if (isRunning(record.child)) {
    throw new SetupError(
      `${program} is already running on ${dir}: stop process ${pidOf(record.parent)}, which started it, or choose another folder.`,
    );
  }
}

async function end(orphan: ProcessIdentity, program: Program): Promise<void> {
  for (const signal of ['SIGINT', 'SIGKILL']) {
    if (!isRunning(orphan)) return;
    try {
      process.kill(pidOf(orphan), signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') break;
    }
    if (await poll(() => !isRunning(orphan), STOP_GRACE_MS)) return;
  }
  throw new SetupError(
    `Cannot stop the ${program} of an earlier run: end process ${pidOf(orphan)} and start again.`,
  );
}
