import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, createReadStream, fstatSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { text } from 'node:stream/consumers';
import { SetupError } from '../../../shared/setup-error.js';
import { requireWritableFolder } from './folders.js';
import { recordChild, STOP_GRACE_MS, type Program } from './orphans.js';
import { poll } from './poll.js';

export interface Server {
  pid: number;
  /** Resolves once the process has ended. Safe to call again, or on a server that has died. */
  stop(): Promise<void>;
  /** Resolves when the process ends, for whatever reason. */
  exited: Promise<void>;
}

export interface Child {
  server: Server;
  hasExited(): boolean;
  succeeded(): boolean;
  /** What this run, and no earlier one, wrote to the log. */
  readLog(): Promise<string>;
}

export interface Launch extends Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid'> {
  program: Program;
  binary: string;
  args: string[];
  /** Where the process is recorded, for `stopOrphans`. */
  dir: string;
  logFile: string;
}

const START_TIMEOUT_MS = 60_000;

/** The child stays in our process group, so Ctrl-C and a kill of the group reach it. */
export async function launch({ program, binary, args, dir, logFile, ...options }: Launch): Promise<Child> {
  await requireWritableFolder(dirname(logFile));
  const log = openSync(logFile, 'a', 0o600);
  const logStart = fstatSync(log).size;
  try {
    const child = spawn(binary, args, { ...options, stdio: ['ignore', log, log] });
    const exited = new Promise<void>((resolve) => child.once('exit', () => resolve()));
    if (child.pid) recordChild(dir, program, child.pid);
    await once(child, 'spawn').catch((error: NodeJS.ErrnoException) => {
      throw new SetupError(
        `Cannot run ${binary} (${error.code}): check that it is a program for this system.`,
      );
    });

    const stop = async () => {
      // To PostgreSQL, SIGINT means "do not wait for clients to leave". SIGTERM would wait.
      child.kill('SIGINT');
      const overdue = setTimeout(() => child.kill('SIGKILL'), STOP_GRACE_MS);
      await exited;
      clearTimeout(overdue);
    };
    return {
      server: { pid: child.pid!, stop, exited },
      hasExited: () => child.exitCode !== null || child.signalCode !== null,
      succeeded: () => child.exitCode === 0,
      readLog: () => text(createReadStream(logFile, { start: logStart })),
    };
  } finally {
    closeSync(log);
  }
}

/** Whether the server came to answer. If it did not, it is no longer running. */
export async function becomesReady(child: Child, answers: () => Promise<boolean>): Promise<boolean> {
  let ready = false;
  try {
    ready = (await poll(() => child.hasExited() || answers(), START_TIMEOUT_MS)) && !child.hasExited();
    return ready;
  } finally {
    if (!ready) await child.server.stop();
  }
}

export const startFailure = (title: string, logFile: string): SetupError =>
  new SetupError(`${title} did not start: see the end of ${logFile} for the cause.`);
