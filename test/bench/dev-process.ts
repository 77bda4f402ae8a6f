import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import getPort from 'get-port';
import { readEnvFile } from '../../apps/cli/env-file.js';
import { PAWL } from '../support/built-command.js';
import { timed } from './measure.js';

/** A first start may have to download Temporal. */
const START_WITHIN_MS = 10 * 60_000;

/** The built `pawl dev --empty`, on a temporary folder. */
export class DevProcess {
  #folder = mkdtempSync(path.join(tmpdir(), 'pawl-bench-'));
  #child;
  #exited;

  async start(signal) {
    const port = await getPort({ host: '127.0.0.1' });
    const args = [PAWL, 'dev', '--empty', '--data', this.#folder, '--port', String(port)];
    // In the temporary folder, so that it finds only the bundled extensions.
    this.#child = spawn(process.execPath, args, {
      cwd: this.#folder,
      // A real store may be on the same Typesense.
      env: { ...process.env, SMTP_URL: '', TYPESENSE_COLLECTION: 'pawl_bench' },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    this.#exited = once(this.#child, 'exit');

    const envFile = path.join(this.#folder, 'env');
    const deadline = Date.now() + START_WITHIN_MS;
    while (!existsSync(envFile)) {
      const hasEnded = this.#child.exitCode !== null || this.#child.signalCode !== null;
      if (hasEnded || Date.now() > deadline) throw new Error('pawl dev did not start.');
      await sleep(20, undefined, { signal });
    }
    this.env = readEnvFile(envFile);
  }

  get pid() {
    return this.#child.pid;
  }

  /** Gives the milliseconds from the new start until it is ready. */
  async restart(signal) {
    this.#child.kill('SIGTERM');
    await this.#exited;
    return timed(() => this.start(signal));
  }

  /** Gives the file's path. */
  write(name, content) {
    const file = path.join(this.#folder, name);
    writeFileSync(file, content);
    return file;
  }

  /** Runs a `pawl` command against this store. Its errors and its progress bar go to the terminal. */
  async run(args, signal) {
    const options = { env: { ...process.env, ...this.env }, stdio: ['ignore', 'ignore', 'inherit'], signal };
    const [code] = await once(spawn(process.execPath, [PAWL, ...args], options), 'exit');
    if (code !== 0) throw new Error(`pawl ${args[0]} failed.`);
  }

  async stop() {
    this.#child?.kill('SIGTERM');
    await this.#exited;
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
