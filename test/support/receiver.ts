import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** An HTTP server on loopback that keeps its `requests`. Set `answer` to give `{ status, headers, body }`. */
export async function startReceiver(receiver = {}) {
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const received = { method, url, headers, body: await text(request) };
    receiver.requests.push(received);
    const answer = await receiver.answer(received);
    response.writeHead(answer.status ?? 200, answer.headers).end(answer.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const stop = () => server.close().closeAllConnections();
  return Object.assign(receiver, { port, url: `http://127.0.0.1:${port}`, stop }, fresh());
}

const fresh = () => ({ requests: [], answer: () => ({}) });

/** A receiver for the enclosing `describe`, which each test finds empty. */
export function useReceiver() {
  const receiver = {};
  before(() => startReceiver(receiver));
  afterEach(() => Object.assign(receiver, fresh()));
  after(() => receiver.stop());
  return receiver;
}
