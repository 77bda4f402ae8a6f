import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import type { Client as TemporalClient } from '@temporalio/client';
import type { WorkerOptions } from '@temporalio/worker';
import type { Logger } from 'pino';
import { newToken } from '../../../shared/auth/secrets.js';
import { migrate } from '../../../shared/db/migrate.js';
import type { Extension } from '../../../shared/extensions/definition.js';
import { discoverExtensions, inLoadOrder } from '../../../shared/extensions/discover.js';
import { prepareToImport } from '../../../shared/extensions/importing.js';
import { readConfig } from '../../../shared/runtime/config.js';
import { startApi } from '../api-service.js';
import { saveApiKey, saveOwner } from '../owner.js';
import { setUp, type Setup } from '../process-setup.js';
import { startWorker, type WorkerService } from '../worker/worker-service.js';
import { Client, type StoreFile } from './client.js';
import { OWNER, TEST_CARD } from './fixtures.js';
import { cachedSchema } from './schema-cache.js';
import { query } from './servers.js';

interface Opening {
  env: Record<string, string>;
  file?: StoreFile | string;
  extensions?: Extension[];
  workerOptions?: Partial<WorkerOptions>;
}

/** A whole Pawl in this process. Its fields are there once it is open. */
export class InProcessStore {
  env!: Record<string, string>;
  guest!: Client;
  owner!: Client;
  temporal!: TemporalClient;
  api?: Awaited<ReturnType<typeof startApi>>;
  readonly workers: WorkerService[] = [];
  extensions: Extension[] = [];
  workerOptions?: Partial<WorkerOptions>;

  constructor(private readonly logger: Logger) {}

  async open({ env, file = {}, extensions = [], workerOptions }: Opening): Promise<this> {
    Object.assign(this, { env, extensions, workerOptions });
    prepareToImport(extensions.flatMap(({ workflows }) => (workflows ? [fileURLToPath(workflows)] : [])));
    const setup = await this.setUp();
    if (extensions.some(({ migrations }) => migrations))
      await migrate(setup.config.DATABASE_URL, setup.extensions);
    await this.addWorker();
    this.api = await startApi(setup, { schema: cachedSchema(setup) });
    const { engine, url } = this.api;
    this.temporal = engine.temporal;

    const { token } = newToken('key');
    await saveOwner(engine, OWNER.email, OWNER.password);
    await saveApiKey(engine, { email: OWNER.email, name: 'tests', token });
    this.guest = new Client(url);
    this.owner = this.guest.as(token);
    const isPath = typeof file === 'string';
    await this.owner.apply({ paymentMethods: [TEST_CARD], ...(!isPath && file) });
    if (isPath) await this.owner.apply(file);
    return this;
  }

  /** What a process does as it starts. A given extension takes the place of a found one of its name. */
  async setUp(given = this.extensions): Promise<Setup> {
    const config = readConfig(this.env);
    const names = given.map(({ manifest }) => manifest.name);
    const found = (await discoverExtensions(process.cwd())).filter(
      ({ manifest }) => !names.includes(manifest.name),
    );
    return setUp(config, this.logger, inLoadOrder([...found, ...given]));
  }

  async addWorker(extensions?: Extension[]): Promise<WorkerService> {
    // One process may hold two workers on a task queue only under different build ids.
    const buildId = `worker-${randomUUID()}`;
    const worker = await startWorker(await this.setUp(extensions), { buildId, ...this.workerOptions });
    this.workers.push(worker);
    return worker;
  }

  async stopWorkers(): Promise<void> {
    await Promise.all(this.workers.splice(0).map((worker) => worker.stop()));
  }

  sql<Row>(statement: string, parameters?: unknown[]): Promise<Row[]> {
    return query(this.env.DATABASE_URL!, statement, parameters);
  }

  async gatewayRequests(): Promise<string[]> {
    const rows = await this.sql<{ type: string; amount: string }>(
      'select type, amount from test_gateway_request order by created_at',
    );
    return rows.map(({ type, amount }) => `${type} ${amount}`);
  }

  async stop(): Promise<void> {
    await this.api?.stop();
    await this.stopWorkers();
  }
}
