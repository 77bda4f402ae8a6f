import { startApi } from '../../apps/cli/api-service.js';
import { setUp } from '../../apps/cli/engine.js';
import { saveApiKey, saveOwner } from '../../apps/cli/owner.js';
import { startWorker } from '../../apps/cli/worker/worker-service.js';
import { newToken } from '../../shared/auth/secrets.js';
import { migrate } from '../../shared/db/migrate.js';
import { discoverExtensions, inLoadOrder } from '../../shared/extensions/discover.js';
import { readConfig } from '../../shared/runtime/config.js';
import { Client } from './client.js';
import { TEST_CARD } from './fixtures.js';
import { logger } from './logs.js';
import { newEnvironment, query } from './servers.js';
import { startSkippingTemporal } from './skipped-time.js';

export const OWNER = { email: 'owner@store.example', password: 'the owner of the store' };

/** A whole Pawl in this process, on a database of its own. */
export class TestStore {
  workers = [];

  /**
   * `file` is a store file, to which the test card is added. `extensions` join the bundled ones,
   * `env` overrides settings and `workerOptions` the Temporal worker's. With `skipsTime` it has a Temporal of its own, for `skip`.
   */
  async start({ file = {}, extensions = [], env = {}, workerOptions, skipsTime = false } = {}) {
    this.clock = skipsTime ? await startSkippingTemporal() : undefined;
    this.env = {
      ...(await newEnvironment({ migrated: true })),
      ...(this.clock && { TEMPORAL_ADDRESS: this.clock.address }),
      ...env,
    };
    this.extensions = extensions;
    this.workerOptions =
      workerOptions ?? (this.clock && { interceptors: { activity: [this.clock.countActivities] } });
    const setup = await this.setUp();
    if (extensions.some(({ migrations }) => migrations))
      await migrate(this.env.DATABASE_URL, setup.extensions);
    await this.addWorker();
    this.api = await startApi(setup);
    this.temporal = this.api.engine.temporal;

    const { token } = newToken('key');
    await saveOwner(this.api.engine, OWNER.email, OWNER.password);
    await saveApiKey(this.api.engine, { email: OWNER.email, name: 'tests', token });
    this.guest = new Client(this.api.url);
    this.owner = this.guest.as(token);
    await this.owner.apply({ paymentMethods: [TEST_CARD], ...file });
    return this;
  }

  /** What a process does as it starts. */
  async setUp(extensions = this.extensions) {
    const config = readConfig(this.env);
    const all = inLoadOrder([...(await discoverExtensions(process.cwd())), ...extensions]);
    return setUp(config, logger, all);
  }

  async addWorker(extensions) {
    // One process may hold two workers on a task queue only under different build ids.
    const buildId = `worker-${Math.random()}`;
    const worker = await startWorker(await this.setUp(extensions), { buildId, ...this.workerOptions });
    this.workers.push(worker);
    return worker;
  }

  async stopWorkers() {
    await Promise.all(this.workers.splice(0).map((worker) => worker.stop()));
  }

  /** Moves Temporal's clock on, such as by '3 days'. That of activities and of PostgreSQL stays. */
  skip(duration) {
    return this.clock.skip(duration);
  }

  sql(statement, parameters) {
    return query(this.env.DATABASE_URL, statement, parameters);
  }

  /** Every request that the test gateway has booked, as `type amount`, oldest first. */
  async gatewayRequests() {
    const rows = await this.sql('select type, amount from test_gateway_request order by created_at');
    return rows.map(({ type, amount }) => `${type} ${amount}`);
  }

  async stop() {
    await this.api?.stop();
    await this.stopWorkers();
    await this.clock?.stop();
  }
}

/** A store for the enclosing `describe`. `options` may be a function, for what is known only after earlier hooks. */
export function useStore(options = {}) {
  const store = new TestStore();
  before(async () => store.start(typeof options === 'function' ? await options() : options));
  after(() => store.stop());
  return store;
}
