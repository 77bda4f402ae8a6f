import { createServer, type RequestListener, type Server } from 'node:http';
import { readSetting } from '../../shared/runtime/config.js';

/** A large upload needs longer than its headers. */
const BODY_FACTOR = 10;

/** A server that drops a client who stalls. The time that it takes over an answer does not count against them. */
export function httpServer(
  handler: RequestListener,
  timeoutSeconds = readSetting('PAWL_CLIENT_TIMEOUT_SECONDS', process.env),
): Server {
  const ms = timeoutSeconds * 1000;
  const timeouts = {
    headersTimeout: ms,
    requestTimeout: BODY_FACTOR * ms,
    connectionsCheckingInterval: ms / 10,
  };
  return createServer(timeouts, (request, response) => {
    const { socket } = request;
    response.setTimeout(ms, () => {
      if (!request.complete || socket.writableLength > 0) socket.destroy();
    });
    handler(request, response);
  });
}
