// Samples `ps` while the work runs, since `pawl import` has gone by the time it is done.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { descendantsOf } from './process-tree.js';

const SAMPLE_EVERY_MS = 250;

const toSeconds = (clock) => clock.split(':').reduce((total, part) => total * 60 + Number(part), 0);

/** The processes that descend from this one, but for `ps` itself. */
async function descendants() {
  const listing = promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=,time=,args=']);
  const all = (await listing).stdout
    .trim()
    .split('\n')
    .map((line) => {
      const [pid, parent, kilobytes, clock, ...args] = line.trim().split(/\s+/);
      return {
        pid: Number(pid),
        parent: Number(parent),
        megabytes: kilobytes / 1024,
        clock,
        command: args.join(' '),
      };
    });
  return descendantsOf(process.pid, all).filter(({ pid }) => pid !== listing.child.pid);
}

const PROGRAMS = {
  'pawl dev': /main\.js dev/,
  'pawl import': /main\.js import/,
  Temporal: /temporal/,
  PostgreSQL: /postgres/,
};

/** Runs `work`, and gives for each program its largest process and the CPU time of all its processes. */
export async function usageDuring(work) {
  const cpuBefore = new Map((await descendants()).map(({ pid, clock }) => [pid, toSeconds(clock)]));
  const seen = new Map();
  let isRunning = true;
  async function sample() {
    while (isRunning) {
      await sleep(SAMPLE_EVERY_MS);
      for (const { pid, megabytes, clock, command } of await descendants()) {
        const cpu = toSeconds(clock) - (cpuBefore.get(pid) ?? 0);
        seen.set(pid, { command, cpu, megabytes: Math.max(megabytes, seen.get(pid)?.megabytes ?? 0) });
      }
    }
  }
  await Promise.all([work().finally(() => (isRunning = false)), sample()]);

  return Object.entries(PROGRAMS).map(([name, pattern]) => {
    const own = [...seen.values()].filter(({ command }) => pattern.test(command));
    const megabytes = Math.max(0, ...own.map((one) => one.megabytes));
    return { name, megabytes, cpuSeconds: own.reduce((total, { cpu }) => total + cpu, 0) };
  });
}
