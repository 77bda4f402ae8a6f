import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { migrate } from '../../../shared/db/migrate.js';
import { discoverExtensions } from '../../../shared/extensions/discover.js';
import { readConfig, readSetting } from '../../../shared/runtime/config.js';
import { createLogger } from '../../../shared/runtime/logger.js';
import { DEFAULT_PORT, startApi } from '../api-service.js';
import { applyFile } from '../commands/apply.js';
import { writeEnvFile } from '../env-file.js';
import { stopRequested } from '../lifetime.js';
import { setUp } from '../process-setup.js';
import { findBinary } from '../servers/binaries.js';
import { lockDataFolder } from '../servers/data-lock.js';
import { stopOrphans } from '../servers/orphans.js';
import { choosePort, LOOPBACK, requirePort } from '../servers/ports.js';
import { startPostgres } from '../servers/postgres.js';
import { startTemporal } from '../servers/temporal.js';
import { FLUSH_WITHIN_MS, startTelemetry } from '../telemetry/start.js';
import { startWebApp, WEB_APPS, type WebApp } from '../web-apps.js';
import { startWorker } from '../worker/worker-service.js';
import { banner, demoCheckout } from './banner.js';
import { loadState, logFile, saveState } from './data-folder.js';
import { ensureOwner } from './demo-owner.js';
import { Running } from './running.js';

const DEMO_STORE = fileURLToPath(new URL('../demo/store.yaml', import.meta.url));

const NOT_STARTED_YET = {
  DATABASE_URL: 'postgres://postgres.invalid',
  TEMPORAL_ADDRESS: 'temporal.invalid:0',
};

/** These belong to another Temporal and another store. */
const FOR_PRODUCTION = /^(TEMPORAL_(API_KEY|TLS)|PAWL_FALLBACK_SECRETS)/;

export interface DevOptions {
  data: string;
  port?: number;
  empty?: boolean;
}

async function placeWebApp(name: WebApp) {
  const port = await choosePort(WEB_APPS[name].port);
  const url = `http://${LOOPBACK}:${port}`;
  return { name, port, url, publicUrl: readSetting(WEB_APPS[name].urlSetting, process.env) ?? url };
}

async function start(dir: string, options: DevOptions, running: Running): Promise<string> {
  const state = loadState(dir, { empty: options.empty ?? false });
  const extensions = await discoverExtensions(process.cwd());
  await stopOrphans(dir);
  const asked = options.port ?? readSetting('PAWL_PORT', process.env);
  const port = asked
    ? await requirePort(asked, 'stop what uses it, or choose another with --port')
    : await choosePort(DEFAULT_PORT);
  const uiPort = await choosePort(8233);
  const [url, uiUrl] = [`http://${LOOPBACK}:${port}`, `http://${LOOPBACK}:${uiPort}`];
  const [admin, storefront] = [await placeWebApp('admin'), await placeWebApp('storefront')];

  // Whatever can be wrong with the settings or the extensions is found before the servers take their seconds.
  const own = {
    PAWL_ADMIN_URL: admin.publicUrl,
    PAWL_STOREFRONT_URL: storefront.publicUrl,
    TEMPORAL_UI_URL: uiUrl,
    PAWL_SECRET: state.PAWL_SECRET,
    PAWL_MODE: 'development',
    PAWL_FILES_DIR: path.join(dir, 'files'),
    PAWL_MAIL_DIR: path.join(dir, 'mail'),
  };
  const config = readConfig({
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOR_PRODUCTION.test(name))),
    ...own,
    ...NOT_STARTED_YET,
    TEMPORAL_NAMESPACE: 'default',
    PAWL_HOST: LOOPBACK,
    PAWL_PORT: `${port}`,
  });
  const plain = await setUp(config, createLogger(config.PAWL_LOG_LEVEL, logFile(dir, 'pawl')), extensions);
  const { setup: checked } = await running.add(startTelemetry(plain, 'pawl'), FLUSH_WITHIN_MS);
  // They take their ports at once, or a second Pawl that starts now could choose the same.
  for (const app of [admin, storefront])
    await running.add(startWebApp(app.name, { apiUrl: url, host: LOOPBACK, port: app.port }), 2000);
  await findBinary('temporal');

  const [postgresLog, temporalLog] = [logFile(dir, 'postgres'), logFile(dir, 'temporal')];
  const postgres = await running.addServer(
    'PostgreSQL',
    postgresLog,
    startPostgres({
      dir,
      port: await choosePort(54320),
      password: state.POSTGRES_PASSWORD,
      logFile: postgresLog,
    }),
  );
  const codecEndpoint = `${url}/codec/${state.CODEC_TOKEN}`;
  const temporal = await running.addServer(
    'Temporal',
    temporalLog,
    startTemporal({ dir, port: await choosePort(7233), uiPort, codecEndpoint, logFile: temporalLog }),
  );

  const addresses = { DATABASE_URL: postgres.url, TEMPORAL_ADDRESS: temporal.address };
  const env = { PAWL_URL: url, PAWL_TOKEN: state.PAWL_TOKEN, ...addresses, ...own };
  const setup = { ...checked, config: { ...config, ...addresses } };
  await migrate(postgres.url, extensions);
  const worker = await running.add(startWorker(setup), 2000);
  running.failures.push(worker.running.catch((error: unknown) => error));
  const example = state.DEMO === 'none' ? undefined : demoCheckout(randomUUID());
  const api = await running.add(startApi(setup, { exampleQuery: example }), 2000);

  await ensureOwner(api.engine, state);
  if (state.DEMO === 'wanted') {
    await applyFile(DEMO_STORE, () => ({ url, token: state.PAWL_TOKEN }));
    saveState(dir, { ...state, DEMO: 'applied' });
  }
  writeEnvFile(path.join(dir, 'env'), env);
  const mail = { folder: own.PAWL_MAIL_DIR, hasSmtp: config.SMTP_URL !== undefined };
  return banner({
    url,
    adminUrl: admin.url,
    storefrontUrl: storefront.url,
    uiUrl,
    folder: dir,
    mail,
    example,
  });
}

/** Runs everything on loopback, with the API and the worker in this process. */
export async function dev(options: DevOptions): Promise<void> {
  const dir = path.resolve(options.data);
  const unlock = await lockDataFolder(dir);
  // The file says that Pawl is ready, so one from an earlier run must go first.
  const removeEnvFile = () => rmSync(path.join(dir, 'env'), { force: true });
  removeEnvFile();

  const running = new Running();
  const stop = stopRequested().then(() => void (running.stopping = true));
  try {
    const ready = await Promise.race([start(dir, options, running), stop]);
    if (ready) console.log(ready);
    const failure = await Promise.race([stop, ...running.failures]);
    if (failure instanceof Error) throw failure;
  } catch (error) {
    // Ctrl-C reaches the servers too, and their end is no failure then.
    if (!running.stopping) throw error;
  } finally {
    removeEnvFile();
    await running.stop();
    unlock();
  }
}
