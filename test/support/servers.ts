import * as kit from '../../apps/cli/testing/servers.js';

export { query } from '../../apps/cli/testing/servers.js';

// One PostgreSQL and one Temporal serve the whole run. Each store has its own database, task queue and secret.
let starting;

async function start() {
  // The tests leave no core idle, so Temporal gains nothing from a second one, or from collecting garbage early.
  Object.assign(process.env, { GOMAXPROCS: '1', GOGC: '400' });
  const started = await kit.startServers();
  // It would visit each of the run's databases every minute.
  await kit.query(started.postgres.url, 'alter system set autovacuum = off');
  await kit.query(started.postgres.url, 'select pg_reload_conf()');
  // Mocha's parallel workers inherit it.
  process.env.PAWL_TEST_SERVERS = JSON.stringify(started);
  return started;
}

export const servers = () =>
  process.env.PAWL_TEST_SERVERS ? JSON.parse(process.env.PAWL_TEST_SERVERS) : (starting ??= start());

export async function stopServers() {
  await (await starting)?.stop();
}

/** The environment of a new store whose database is still empty, or has had the bundled migrations. */
export async function newEnvironment({ migrated = false } = {}) {
  return {
    ...(await kit.newEnvironment(await servers(), { migrated })),
    PAWL_LOG_LEVEL: process.env.PAWL_LOG_LEVEL ?? 'silent',
  };
}
