import { once } from 'node:events';
import { createServer } from 'node:net';
import getPort from 'get-port';
import { SetupError } from '../../../shared/setup-error.js';
import { poll } from './poll.js';

export const LOOPBACK = '127.0.0.1';

/** A process that was killed just now holds its port a moment longer. */
const RELEASE_MS = 1000;

/** The usual port, or a free one where that is busy or was handed out by this process just now. */
export function choosePort(usual: number): Promise<number> {
  return getPort({ port: usual, host: LOOPBACK });
}

/** `hint` ends the message, as in "choose another with --port". */
export async function requirePort(port: number, hint: string): Promise<number> {
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new SetupError(`A port is a whole number from 1 to 65535, not ${port}: ${hint}.`);
  }
  if (await poll(async () => (await listenError(port)) !== 'EADDRINUSE', RELEASE_MS)) {
    const code = await listenError(port);
    if (!code) return port;
    throw new SetupError(`Cannot listen on port ${port} (${code}): ${hint}.`);
  }
  throw new SetupError(`Port ${port} is in use: ${hint}.`);
}

/** Keeps a chosen port through slow work, in which a second Pawl would otherwise choose it too. */
export async function holdingPort(port: number, work: () => Promise<void>): Promise<void> {
  const holder = createServer((socket) => socket.destroy());
  await once(holder.listen(port, LOOPBACK), 'listening');
  await work().finally(() => once(holder.close(), 'close'));
}

function listenError(port: number): Promise<string | undefined> {
  return new Promise((resolve) => {
    const probe = createServer((socket) => socket.destroy());
    probe.once('error', (error: NodeJS.ErrnoException) => resolve(error.code));
    probe.listen(port, LOOPBACK, () => probe.close(() => resolve(undefined)));
  });
}
