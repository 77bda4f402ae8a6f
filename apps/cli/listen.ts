import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SetupError } from '../../shared/setup-error.js';
import { httpServer } from './http-server.js';
import { isLeaving, type Service } from './lifetime.js';

const FINISH_MS = 15_000;

/** Each answer of a process that is leaving ends its connection, so none is closed just as a client uses it. */
const whileLeaving =
  (handler: RequestListener): RequestListener =>
  (request, response) => {
    if (!isLeaving()) return handler(request, response);
    response.shouldKeepAlive = false;
    if (!/^\/ready(\/writes)?\/?(\?|$)/.test(request.url!)) return handler(request, response);
    response.writeHead(503, { 'content-type': 'application/json' }).end('{"status":"stopping"}');
  };

/** Serves HTTP. Stopping lets the requests that are under way finish. */
export async function listen(
  handler: RequestListener,
  host: string,
  port: number,
  settings = { host: 'PAWL_HOST', port: '--port' },
): Promise<Service & { url: string }> {
  const server = httpServer(whileLeaving(handler)).listen(port, host);
  // Longer than a load balancer's usual idle time, so that the balancer is the one to close.
  server.keepAliveTimeout = 65_000;
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop what uses it, or choose another with ${settings.port}.`
        : `Cannot listen on ${host}:${port} (${error.code}). Check ${settings.host}, and ${settings.port}.`,
    );
  });
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const cut = setTimeout(() => server.closeAllConnections(), FINISH_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(cut);
    },
  };
}
