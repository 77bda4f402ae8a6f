import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Connection } from '@temporalio/client';
import { findBinary } from './binaries.js';
import { requireWritableFolder } from './folders.js';
import { requireVacant } from './orphans.js';
import { LOOPBACK, requirePort } from './ports.js';
import { becomesReady, launch, startFailure, type Server } from './server.js';

export interface TemporalOptions {
  /** The data goes in its file `temporal.db`. PostgreSQL may use the same `dir`. */
  dir: string;
  port: number;
  /** Without one there is no UI. */
  uiPort?: number;
  /** Where the UI has payloads decrypted. */
  codecEndpoint?: string;
  logFile: string;
}

const DYNAMIC_CONFIG = [
  // With the defaults, each hop from one task to the next takes 50 ms.
  'history.transferProcessorMaxPollRPS=1000',
  'matching.numTaskqueueReadPartitions=1',
  'matching.numTaskqueueWritePartitions=1',
  // A workflow shows in lists up to a second later, and a short one is then indexed once rather than twice.
  'history.visibilityProcessorMaxPollRPS=1',
  // By default, memory grows with every workflow for an hour.
  'history.hostLevelCacheMaxSize=2000',
];

export async function startTemporal(options: TemporalOptions): Promise<Server & { address: string }> {
  const { port, uiPort, logFile } = options;
  const dir = resolve(options.dir);
  const binary = await findBinary('temporal');
  await requireWritableFolder(dir);
  await requireVacant(dir, 'temporal');
  await requirePort(port, 'stop what uses it, or give Temporal another port');
  if (uiPort) await requirePort(uiPort, 'stop what uses it, or give the Temporal UI another port');

  // Temporal creates its tables only where the file is missing, so it never recovers from a half-made one.
  const database = join(dir, 'temporal.db');
  const unfinished = `${database}.unfinished`;
  if (!existsSync(database) || existsSync(unfinished)) {
    await writeFile(unfinished, '');
    for (const suffix of ['', '-wal', '-shm', '-journal']) await rm(database + suffix, { force: true });
  }

  const child = await launch({
    program: 'temporal',
    binary,
    args: [
      ...['server', 'start-dev', '--ip', LOOPBACK, '--port', String(port)],
      // Relative, because Temporal puts the name in a URL, where "?" and "#" would cut it short.
      ...['--db-filename', 'temporal.db', '--sqlite-pragma', 'journal_mode=WAL'],
      ...DYNAMIC_CONFIG.flatMap((value) => ['--dynamic-config-value', value]),
      ...uiFlags(options),
    ],
    dir,
    logFile,
    cwd: dir,
    env: { ...process.env, TEMPORAL_VERSION_CHECK_DISABLED: '1' },
  });
  const address = `${LOOPBACK}:${port}`;
  if (!(await becomesReady(child, () => namespaceAnswers(address)))) throw startFailure('Temporal', logFile);
  await rm(unfinished, { force: true });
  return { ...child.server, address };
}

function uiFlags({ uiPort, codecEndpoint }: TemporalOptions): string[] {
  if (!uiPort) return ['--headless'];
  const codec = codecEndpoint ? ['--ui-codec-endpoint', codecEndpoint] : [];
  return ['--ui-port', String(uiPort), '--ui-disable-news-fetch', ...codec];
}

/** The health check passes before a namespace can be used, so this asks something that needs one. */
async function namespaceAnswers(address: string): Promise<boolean> {
  // A new, unshared channel with no retries each time: gRPC would back off for a second after a refusal.
  const connection = Connection.lazy({
    address,
    interceptors: [],
    channelArgs: { 'grpc.use_local_subchannel_pool': 1, 'grpc.enable_http_proxy': 0 },
  });
  try {
    await connection.withDeadline(Date.now() + 2000, () =>
      connection.workflowService.describeTaskQueue({
        namespace: 'default',
        taskQueue: { name: 'readiness' },
      }),
    );
    return true;
  } catch {
    return false;
  } finally {
    await connection.close();
  }
}
