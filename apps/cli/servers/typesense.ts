import { join, resolve } from 'node:path';
import { findBinary } from './binaries.js';
import { requireWritableFolder } from './folders.js';
import { requireVacant } from './orphans.js';
import { LOOPBACK, requirePort } from './ports.js';
import { becomesReady, launch, startFailure, type Server } from './server.js';

export interface TypesenseOptions {
  /** The data goes in its folder `typesense`. */
  dir: string;
  port: number;
  /** Even a lone server listens for peers. Keep it the same for the same data. */
  peeringPort: number;
  apiKey: string;
  logFile: string;
}

export async function startTypesense(options: TypesenseOptions): Promise<Server & { url: string }> {
  const { port, peeringPort, apiKey, logFile } = options;
  const dir = resolve(options.dir);
  const data = join(dir, 'typesense');
  const binary = await findBinary('typesense-server');
  await requireWritableFolder(data);
  await requireVacant(dir, 'typesense');
  for (const wanted of [port, peeringPort])
    await requirePort(wanted, 'stop what uses it, or give Typesense another port');

  const child = await launch({
    program: 'typesense',
    binary,
    args: [
      ...['--data-dir', data, '--api-address', LOOPBACK, '--api-port', String(port)],
      ...['--peering-address', LOOPBACK, '--peering-port', String(peeringPort)],
    ],
    dir,
    logFile,
    // Not an argument, which every user of the machine could read.
    env: { ...process.env, TYPESENSE_API_KEY: apiKey },
  });
  const url = `http://${LOOPBACK}:${port}`;
  const isHealthy = () =>
    fetch(`${url}/health`, { signal: AbortSignal.timeout(2000) }).then(
      ({ ok }) => ok,
      () => false,
    );
  if (!(await becomesReady(child, isHealthy))) throw startFailure('Typesense', logFile);
  return { ...child.server, url };
}
