// CPU time and memory from Linux's /proc, as finely as the kernel counts them. Elsewhere there are no figures.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { descendantsOf } from './process-tree.js';

const MS_PER_TICK = 10;
const CALM_WINDOW_MS = 500;
const CALM_CPU_MS = 60;
const MAX_DRAIN_MS = 60_000;

export const PROGRAMS = ['pawl', 'temporal', 'postgres'];

function read(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function processTree(root) {
  const all = (existsSync('/proc/self/stat') ? readdirSync('/proc') : [])
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => {
      const [, name = '', rest = ''] = /\((.*)\) (.*)/s.exec(read(pid, 'stat')) ?? [];
      const fields = rest.split(' ').map(Number);
      const program = PROGRAMS.find((known) => name.startsWith(known)) ?? 'pawl';
      // PostgreSQL's connections come and go, and their time passes to their parent.
      const ticks = fields[11] + fields[12] + (program === 'postgres' ? fields[13] + fields[14] : 0);
      return { pid: Number(pid), parent: fields[1], program, cpuMs: ticks * MS_PER_TICK };
    });
  return [...all.filter(({ pid }) => pid === root), ...descendantsOf(root, all)];
}

function byProgram(root, valueOf) {
  const tree = processTree(root);
  const sums = PROGRAMS.map((name) =>
    tree.filter(({ program }) => program === name).reduce((all, one) => all + valueOf(one), 0),
  );
  return {
    ...Object.fromEntries(PROGRAMS.map((name, index) => [name, sums[index]])),
    all: sums.reduce((a, b) => a + b),
  };
}

export const cpuMsOf = (root) => byProgram(root, ({ cpuMs }) => cpuMs);

/** Proportional set size, which counts a shared page once. */
export const megabytesOf = (root) =>
  byProgram(root, ({ pid }) => Number(/^Pss:\s+(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0) / 1024);

/** Waits for the work that goes on after the last answer. Gives how long that took. */
export async function drain(root, hasBacklog) {
  for (let waited = 0; waited < MAX_DRAIN_MS; waited += CALM_WINDOW_MS) {
    const before = cpuMsOf(root).all;
    await sleep(CALM_WINDOW_MS);
    if (cpuMsOf(root).all - before < CALM_CPU_MS && !(await hasBacklog())) return waited;
  }
  return MAX_DRAIN_MS;
}
