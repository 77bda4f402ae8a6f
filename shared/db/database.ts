import { MikroORM, type EntityManager, type Options } from '@mikro-orm/postgresql';
import { SetupError } from '../setup-error.js';
import type { Sql } from '../strategies/context.js';
import * as entities from './entities/index.js';
import { direct } from './direct.js';
import { JsonKeepingManager } from './entity-manager.js';

/** The database, or a transaction on it. */
export type Db = EntityManager;

interface DatabaseOptions {
  url: string;
  /** PostgreSQL itself then refuses every write. */
  readOnly?: boolean;
  poolSize?: number;
  /** Ends the `application_name` of its sessions. */
  label?: string;
}

// A process that hangs in a transaction must not hold stock rows for good.
const SESSION_OPTIONS = '-c idle_in_transaction_session_timeout=60s';

/** Options in the URL would replace any given beside it, so ours go after them. */
function withOptions(url: string, options: string, label = ''): string {
  const parsed = new URL(url);
  // PostgreSQL keeps 63 characters of the name.
  const name = parsed.searchParams.get('application_name')?.slice(0, 40) ?? 'pawl';
  parsed.searchParams.set('application_name', `${name}${label}`);
  parsed.searchParams.set('options', `${parsed.searchParams.get('options') ?? ''} ${options}`.trim());
  return parsed.href;
}

function ormOptions({ url, readOnly = false, poolSize = 10, label }: DatabaseOptions): Options {
  return {
    entities: Object.values(entities),
    clientUrl: url,
    entityManager: JsonKeepingManager,
    // Rows are read and written by explicit statements, so there is no unit of work to keep.
    disableIdentityMap: true,
    allowGlobalContext: true,
    forceUndefined: true,
    ensureDatabase: false,
    logger: () => undefined,
    pool: { min: 1, max: poolSize, acquireTimeoutMillis: 10_000, propagateCreateError: true },
    driverOptions: {
      log: { warn: () => undefined },
      connection: {
        // The driver reads TLS and other parameters from the URL, which the ORM would drop.
        connectionString: withOptions(
          url,
          readOnly ? `${SESSION_OPTIONS} -c default_transaction_read_only=on` : SESSION_OPTIONS,
          label,
        ),
      },
    },
  };
}

export async function connectDatabase(options: DatabaseOptions, extra: Options = {}): Promise<MikroORM> {
  const orm = await MikroORM.init({ ...ormOptions(options), ...extra });
  const check = await orm.checkConnection();
  if (check.ok) return orm;
  await orm.close(true);
  const cause = check.reason || 'no answer';
  throw new SetupError(
    `Cannot use PostgreSQL at ${new URL(options.url).host} (${cause}). Check DATABASE_URL.`,
  );
}

export const sqlOn =
  (db: Db): Sql =>
  async <Row>(statement: string, parameters: unknown[] = []) =>
    (await direct<Row & object>(db, db.getPlatform().formatQuery(statement, parameters))).rows;

/** Holds a named lock until the transaction ends, for what has no row to lock. */
export async function lockName(tx: Db, name: string): Promise<void> {
  await sqlOn(tx)('select pg_advisory_xact_lock(hashtextextended(?, 0))', [name]);
}
