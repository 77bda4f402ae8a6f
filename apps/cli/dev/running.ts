import { SetupError } from '../../../shared/setup-error.js';
import { stopWithin, type Service } from '../lifetime.js';

/** What has been started, so that it can be stopped in reverse, and what would make going on pointless. */
export class Running {
  readonly #stops: Array<() => Promise<unknown>> = [];
  readonly failures: Array<Promise<unknown>> = [];
  stopping = false;

  /** A stop that comes while the service is starting waits for it, so that nothing is left behind. */
  async add<T extends Service>(starting: Promise<T>, stopMs: number): Promise<T> {
    this.#stops.unshift(() => stopWithin(stopMs, { stop: async () => (await starting).stop() }));
    const service = await starting;
    if (this.stopping) throw new SetupError('Stopped.');
    return service;
  }

  async addServer<T extends Service & { exited: Promise<void> }>(
    name: string,
    log: string,
    starting: Promise<T>,
  ): Promise<T> {
    const server = await this.add(starting, 30_000);
    this.failures.push(
      server.exited.then(() => new SetupError(`${name} has stopped. See ${log}, and start Pawl again.`)),
    );
    return server;
  }

  async stop(): Promise<void> {
    for (const stop of this.#stops) await stop();
  }
}
