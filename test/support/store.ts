import { InProcessStore } from '../../apps/cli/testing/in-process-store.js';
import { logger } from './logs.js';
import { SAME_THREAD } from './same-thread.js';
import { newEnvironment } from './servers.js';
import { startSkippingTemporal } from './skipped-time.js';

export { OWNER } from '../../apps/cli/testing/fixtures.js';

/** The store of `pawl/testing` on the run's shared servers, with its workers in reach and a clock that can skip. */
export class TestStore extends InProcessStore {
  constructor() {
    super(logger);
  }

  /**
   * `file` is a store file, to which the test card is added. `extensions` join the bundled ones,
   * `env` overrides settings and `workerOptions` the Temporal worker's. With `skipsTime` it has a Temporal of its own, for `skip`.
   */
  async start({ file, extensions, env = {}, workerOptions, skipsTime = false } = {}) {
    this.clock = skipsTime ? await startSkippingTemporal() : undefined;
    return this.open({
      file,
      extensions,
      env: {
        ...(await newEnvironment({ migrated: true })),
        ...(this.clock && { TEMPORAL_ADDRESS: this.clock.address }),
        ...env,
      },
      workerOptions: {
        ...SAME_THREAD,
        ...(this.clock && { interceptors: { activity: [this.clock.countActivities] } }),
        ...workerOptions,
      },
    });
  }

  /** Moves Temporal's clock on, such as by '3 days'. That of activities and of PostgreSQL stays. */
  skip(duration) {
    return this.clock.skip(duration);
  }

  async stop() {
    await super.stop();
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
