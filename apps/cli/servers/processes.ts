import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** `<pid>-<hash of its start time>`. A pid alone is reused; this names one process for good. */
export type ProcessIdentity = string;

/** Undefined for a process that has ended, even where it stays on as a zombie that nobody reaps. */
export function identify(pid: number): ProcessIdentity | undefined {
  const start = process.platform === 'linux' ? startFromProc(pid) : startFromPs(pid);
  return start && `${pid}-${createHash('sha256').update(start).digest('hex').slice(0, 16)}`;
}

export const ownIdentity = (): ProcessIdentity => identify(process.pid)!;

export const pidOf = (identity: ProcessIdentity): number => Number.parseInt(identity, 10);

export const isRunning = (identity: ProcessIdentity): boolean => identify(pidOf(identity)) === identity;

function startFromProc(pid: number): string | undefined {
  const stat = readProc(`${pid}/stat`);
  if (!stat) return undefined;
  // The program's name, in brackets, may itself hold spaces and brackets.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [state, ticksSinceBoot] = [fields[0], fields[19]];
  if (state === 'Z' || state === 'X') return undefined;
  return `${readProc('sys/kernel/random/boot_id')} ${ticksSinceBoot}`;
}

function readProc(path: string): string | undefined {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return undefined;
  }
}

function startFromPs(pid: number): string | undefined {
  const { stdout } = spawnSync('/bin/ps', ['-o', 'stat=', '-o', 'lstart=', '-p', String(pid)], {
    encoding: 'utf8',
    env: { LC_ALL: 'C', TZ: 'UTC' },
  });
  const [state, ...start] = stdout.trim().split(/\s+/);
  return !state || state.startsWith('Z') ? undefined : start.join(' ');
}
