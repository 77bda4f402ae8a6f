import type { Extension } from '../../../shared/extensions/definition.js';
import { readSetting } from '../../../shared/runtime/config.js';
import { createLogger } from '../../../shared/runtime/logger.js';
import type { Client, StoreFile } from './client.js';
import { InProcessStore } from './in-process-store.js';
import { newEnvironment, startServers, type ServerAddresses } from './servers.js';

export interface StoreOptions {
  /** A store file's content, or its path. Its extensions are switched on here, as in any store. */
  file?: StoreFile | string;
  /** They join those that Pawl finds from the working directory, and replace one of the same name. */
  // oxlint-disable-next-line typescript/no-explicit-any -- each has settings of a type of its own
  extensions?: Array<Extension<any>>;
  /** Settings. Those of the process are not read, as they may name a real store. */
  env?: Record<string, string>;
  /** From `startServers`. Without them, the store starts and stops its own. */
  servers?: ServerAddresses;
}

export interface TestStore {
  /** The API's origin. */
  url: string;
  guest: Client;
  /** Holds every permission. */
  owner: Client;
  /** Runs a statement on the store's database, with $1 parameters. */
  sql<Row = Record<string, unknown>>(statement: string, parameters?: unknown[]): Promise<Row[]>;
  /** Every request that the test gateway has booked, as `type amount`, oldest first. */
  gatewayRequests(): Promise<string[]>;
  stop(): Promise<void>;
}

/** Starts an API and a worker in this process, on a new database. Warnings and errors go to standard error. */
export async function startStore({ servers, env, ...content }: StoreOptions = {}): Promise<TestStore> {
  const level = readSetting('PAWL_LOG_LEVEL', { PAWL_LOG_LEVEL: 'warn', ...env });
  const store = new InProcessStore(createLogger(level, process.stderr));
  const own = servers ? undefined : await startServers();
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= store.stop().finally(() => own?.stop()));
  try {
    const fresh = await newEnvironment(servers ?? own!, { migrated: true });
    const { guest, owner } = await store.open({ ...content, env: { ...fresh, ...env } });
    return {
      url: guest.url,
      guest,
      owner,
      sql: (statement, parameters) => store.sql(statement, parameters),
      gatewayRequests: () => store.gatewayRequests(),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
