// Each ends TLS on loopback, and passes what it accepts on to the real server.
import { once } from 'node:events';
import http2 from 'node:http2';
import net from 'node:net';
import { TLSSocket } from 'node:tls';

const GRPC = { permissionDenied: 7, unauthenticated: 16 };
const SSL_REQUEST = 80877103;

const quiet = (emitter) => emitter.on('error', () => undefined);

async function listening(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return server.address().port;
}

function forward(near, far) {
  let trailers = {};
  far.on('trailers', (received) => (trailers = received));
  far.on('response', (headers) => {
    if (near.destroyed) return;
    if ('grpc-status' in headers) return near.respond(headers, { endStream: true });
    near.respond(headers, { waitForTrailers: true });
    far.pipe(near.on('wantTrailers', () => near.sendTrailers(trailers)));
  });
  far.on('error', () => near.close(http2.constants.NGHTTP2_CANCEL));
  near.on('close', () => far.close(http2.constants.NGHTTP2_CANCEL)).pipe(far);
}

/** It wants a client certificate and the API key and, as Temporal Cloud does, keeps the operator service closed. */
export async function proxyTemporal(address, { authority, server: { cert, key } }, apiKey) {
  const temporal = quiet(http2.connect(`http://${address}`));
  temporal.unref();
  const calls = new Set();
  const server = http2.createSecureServer({ cert, key, ca: authority.cert, requestCert: true });
  server.on('stream', (stream, headers) => {
    const refuse = (status) =>
      stream.respond(
        {
          'content-type': 'application/grpc',
          'grpc-status': status,
          'grpc-message': 'Request unauthorized.',
        },
        { endStream: true },
      );
    quiet(stream);
    if (headers.authorization !== `Bearer ${apiKey}`) return refuse(GRPC.unauthenticated);
    calls.add(headers[':path'].split('/').at(-1));
    if (headers[':path'].includes('OperatorService')) return refuse(GRPC.permissionDenied);
    const { authorization: _key, ...passed } = headers;
    forward(stream, temporal.request({ ...passed, ':scheme': 'http' }));
  });
  return { address: `127.0.0.1:${await listening(server)}`, calls };
}

/** It drops a client that does not ask for TLS. Gives its port. */
export function proxyPostgres({ hostname, port }, { server: { cert, key } }) {
  const server = net.createServer((socket) =>
    quiet(socket)
      .once('data', (first) => {
        if (first.readInt32BE(4) !== SSL_REQUEST) return socket.destroy();
        socket.write('S');
        const near = quiet(new TLSSocket(socket, { isServer: true, cert, key }));
        near.on('secure', () =>
          near.pipe(quiet(net.connect({ host: hostname, port, noDelay: true }))).pipe(near),
        );
      })
      .setNoDelay(),
  );
  return listening(server);
}
