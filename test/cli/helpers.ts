import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PAWL, SHORT_LIVED } from '../support/built-command.js';
import { until } from '../support/until.js';

/** A first start bundles the workflows, while other tests have the cores. */
const FIRST_START_MS = 110_000;

// The settings of whoever runs the tests may point at a real store.
const INHERITED = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(PAWL|DATABASE|OTEL|SMTP|TEMPORAL)_/.test(name) || /^PAWL_(CACHE_DIR|.*_BIN)$/.test(name),
  ),
);

/** Whether the process or, for a negative id, the group was there to take the signal. */
export function signal(id, name) {
  try {
    return process.kill(id, name);
  } catch {
    return false;
  }
}

/**
 * Runs the built `pawl` in a folder that belongs to the enclosing `describe`, each run in a process group of its own.
 * `main` may name another, from that folder.
 */
export function useCli(main = PAWL) {
  const running = [];
  const cli = {
    start(args, env = {}) {
      const child = spawn(process.execPath, [...SHORT_LIVED, main, ...args], {
        cwd: cli.folder,
        env: { ...INHERITED, ...env },
        detached: true,
      });
      const run = { pid: child.pid, stdout: '', stderr: '' };
      child.stdout.on('data', (text) => (run.stdout += text));
      child.stderr.on('data', (text) => (run.stderr += text));
      run.ended = once(child, 'close').then(([code, name]) => Object.assign(run, { code: code ?? name }));
      run.prints = (pattern) =>
        until(
          `pawl ${args[0]} prints ${pattern}`,
          () => {
            assert.equal(run.code, undefined, `It has ended: ${run.stderr}`);
            return run.stdout.match(pattern);
          },
          FIRST_START_MS,
        );
      running.push(run);
      return run;
    },

    async succeeds(args, env) {
      const { code, stdout, stderr } = await cli.start(args, env).ended;
      assert.deepEqual([code, stderr], [0, '']);
      return stdout;
    },

    async failsInOneLine(args, env, pattern) {
      const { code, stderr } = await cli.start(args, env).ended;
      assert.match(stderr, /^.+\n$/);
      assert.match(stderr, pattern);
      assert.equal(code, 1);
    },
  };

  before(() => {
    cli.folder = mkdtempSync(path.join(tmpdir(), 'pawl-cli-'));
  });
  after(async () => {
    for (const { pid } of running.filter((run) => run.code !== 0 && run.code !== 1)) signal(-pid, 'SIGKILL');
    await Promise.all(running.map(({ ended }) => ended));
    rmSync(cli.folder, { recursive: true, force: true, maxRetries: 10 });
  });
  return cli;
}
