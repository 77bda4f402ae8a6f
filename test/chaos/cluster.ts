import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import getPort from 'get-port';
import { startPostgres } from '../../apps/cli/servers/postgres.js';
import { startTemporal } from '../../apps/cli/servers/temporal.js';
import { PAWL } from '../support/built-command.js';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const START_WITHIN_MS = 90_000;

export const SERVICES = ['postgres', 'temporal', 'api', 'worker'];

/** The four processes of one store, on loopback and in a temporary folder. `api-2` and `worker-2` can join them. */
export class Cluster {
  dir = mkdtempSync(path.join(tmpdir(), 'pawl-chaos-'));
  /** Deaths that nobody asked for, and workflow tasks that failed. */
  faults = new Set();
  /** While this is set, the worker that starts is the stopping worker, and this answers its questions. */
  onStep;
  /** The folder of another PostgreSQL's programs than the embedded one's. */
  postgresPrograms;
  nodeFlags = [];
  #running = new Map();
  #starting = new Set();
  #stopped = false;

  async start() {
    const port = () => getPort({ host: '127.0.0.1' });
    this.ports = { postgres: await port(), temporal: await port(), api: await port(), 'api-2': await port() };
    this.url = `http://127.0.0.1:${this.ports.api}`;
    cpSync(here('screening'), path.join(this.dir, 'node_modules/screening'), { recursive: true });

    await this.bringUp(['postgres', 'temporal']);
    this.env = {
      DATABASE_URL: this.#running.get('postgres').url,
      TEMPORAL_ADDRESS: this.#running.get('temporal').address,
      TEMPORAL_NAMESPACE: 'default',
      TEMPORAL_TASK_QUEUE: 'pawl',
      PAWL_SECRET: randomBytes(32).toString('hex'),
      PAWL_MODE: 'development',
      PAWL_HOST: '127.0.0.1',
      PAWL_DRAIN_MS: '1500',
      PAWL_LOG_LEVEL: 'info',
    };
    await promisify(execFile)(process.execPath, [PAWL, 'migrate'], this.#spawnOptions());
    await this.bringUp(['api', 'worker']);
  }

  /** Resolves once each says that it is ready. The servers go first, as Pawl does not start without them. */
  async bringUp(names) {
    for (const isServer of [true, false]) {
      if (this.#stopped) throw new Error('The cluster has been stopped.');
      const tier = names.filter((name) => SERVICES.slice(0, 2).includes(name) === isServer);
      const starts = tier.map((name) => this.#launch(name));
      for (const start of starts) this.#starting.add(start);
      await Promise.all(starts);
    }
  }

  /** With `bySuicide`, the stopping worker sends the signal to itself. */
  async kill(name, { bySuicide = false } = {}) {
    const service = this.#running.get(name);
    if (!service) return;
    this.#running.delete(name);
    if (bySuicide) service.child.send({ die: true });
    else process.kill(service.pid, 'SIGKILL');
    await service.exited;
  }

  /** Asks a process to stop, as a deployment does. Gives the exit code of one of Pawl's. */
  async terminate(name) {
    const { child, exited, stop } = this.#running.get(name);
    this.#running.delete(name);
    if (!child) return stop();
    child.kill('SIGTERM');
    return (await exited)[0];
  }

  async stop({ keepFolder = false } = {}) {
    this.#stopped = true;
    await Promise.allSettled(this.#starting);
    const services = [...this.#running.values()];
    this.#running.clear();
    await Promise.all(services.map((service) => service.stop()));
    if (!keepFolder) rmSync(this.dir, { recursive: true, force: true, maxRetries: 10 });
  }

  #spawnOptions() {
    return {
      cwd: this.dir,
      env: { ...process.env, SMTP_URL: '', OTEL_SDK_DISABLED: 'true', PAWL_METRICS_PORT: '', ...this.env },
    };
  }

  async #launch(name) {
    const options = { dir: this.dir, port: this.ports[name], logFile: path.join(this.dir, `${name}.log`) };
    let service;
    if (name === 'postgres')
      service = await startPostgres({ ...options, password: 'chaos', programs: this.postgresPrograms });
    else if (name === 'temporal') service = await startTemporal(options);
    else service = await this.#launchPawl(name, options.logFile);
    this.#running.set(name, service);
    void service.exited.then(() => {
      if (this.#running.get(name) !== service) return;
      this.#running.delete(name);
      this.faults.add(`The ${name} process ended by itself.`);
    });
  }

  async #launchPawl(name, logFile) {
    const onStep = name === 'worker' && this.onStep;
    const command = name.startsWith('api') ? ['api', '--port', `${this.ports[name]}`] : ['worker'];
    const program = onStep ? [here('stopping-worker.js')] : [PAWL, ...command];
    const child = spawn(process.execPath, [...this.nodeFlags, ...program], {
      ...this.#spawnOptions(),
      stdio: ['ignore', 'pipe', 'pipe', ...(onStep ? ['ipc'] : [])],
    });
    const exited = once(child, 'close');
    child.on('message', async (step) => {
      await onStep(step);
      child.send({ id: step.id }, () => undefined);
    });
    const stop = () => (child.kill('SIGKILL'), exited);
    const overdue = setTimeout(stop, START_WITHIN_MS);
    let lastLine;
    await new Promise((resolve, reject) => {
      for (const input of [child.stdout, child.stderr]) {
        createInterface({ input }).on('line', (line) => {
          appendFileSync(logFile, `${(lastLine = line)}\n`);
          if (/The (API|worker) is ready/.test(line)) resolve();
          if (line.includes('Failing workflow task')) this.faults.add(`A task failed: ${line.slice(0, 400)}`);
        });
      }
      void exited.then(() => reject(new Error(`The ${name} did not start: ${lastLine}`)));
    }).finally(() => clearTimeout(overdue));
    return { pid: child.pid, child, exited, stop };
  }
}
