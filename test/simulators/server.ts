// What vendor simulators share: a server on loopback, a record of its requests, and faults to stage.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Received {
  /** The key of the route that it matched. */
  route?: string;
  method: string;
  /** The path and the query, as they were sent. */
  url: string;
  path: string;
  params: Record<string, string>;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  raw: Buffer;
  text: string;
  /** Undefined unless the body is JSON and its content type says so. Likewise `form`. */
  json?: ReturnType<typeof JSON.parse>;
  form?: Record<string, string>;
}

export interface Reply {
  /** 200 unless given. */
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Uint8Array;
}

/** By method and path, such as `GET /orders/:id`. The first match answers, and `*` matches any request. */
export type Routes = Record<string, (request: Received) => Reply | Promise<Reply>>;

export interface When {
  /** A route's key, or a test of the request. Any request unless given. */
  on?: string | ((request: Received) => boolean);
  /** Once unless given. Infinity lasts until the faults are cleared. */
  times?: number;
}

type Outcome = Reply | 'hang' | 'drop';
type Fault = (act: () => Promise<Reply>) => Outcome | Promise<Outcome>;

class Rejection extends Error {
  constructor(readonly reply: Reply) {
    super('The simulator rejects the request');
  }
}

/** Ends a route, from however deep in it, with the vendor's error. */
export function reject(status: number, json?: unknown, headers?: Reply['headers']): never {
  throw new Rejection({ status, json, headers });
}

/** The value of the header Authorization for these credentials. */
export const basicAuth = (user: string, password = '') =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

function jsonIn(text: string) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function match(route: string, method: string, path: string): Received['params'] | undefined {
  if (route === '*') return {};
  const pattern = route.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/\/:(\w+)/g, '/(?<$1>[^/]+)');
  const found = new RegExp(`^${pattern}$`).exec(`${method} ${path}`);
  if (!found) return undefined;
  return Object.fromEntries(
    Object.entries(found.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]),
  );
}

function read({ method = '', url = '', headers }: IncomingMessage, raw: Buffer, routes: Routes): Received {
  const { pathname: path, searchParams } = new URL(`http://127.0.0.1${url}`);
  const route = Object.keys(routes).find((key) => match(key, method, path));
  const text = raw.toString();
  const type = headers['content-type'] ?? '';
  return {
    route,
    method,
    url,
    path,
    params: route ? match(route, method, path)! : {},
    query: Object.fromEntries(searchParams),
    headers,
    raw,
    text,
    json: type.includes('json') ? jsonIn(text) : undefined,
    form: type.includes('x-www-form-urlencoded') ? Object.fromEntries(new URLSearchParams(text)) : undefined,
  };
}

export class Simulator {
  /** Known once it has started. */
  url = '';
  /** Oldest first, with those that met a fault. */
  readonly requests: Received[] = [];
  readonly #routes: Routes;
  readonly #crashes: unknown[] = [];
  #staged: Array<{ on: When['on']; times: number; fault: Fault }> = [];

  readonly #server = createServer(async (incoming, response) => {
    // A caller that is killed halfway through its request has asked for nothing.
    const raw = await buffer(incoming).catch(() => undefined);
    if (!raw) return;
    const outcome = await this.#serve(read(incoming, raw, this.#routes));
    if (outcome === 'hang') return;
    if (outcome === 'drop') return void response.destroy();
    const { status = 200, headers, json, body } = outcome;
    if (json !== undefined) response.setHeader('content-type', 'application/json');
    response.writeHead(status, headers).end(body ?? JSON.stringify(json));
  });

  constructor(routes: Routes) {
    this.#routes = routes;
    // Closing an idle connection as the caller reuses it would be a fault that no test asked for.
    this.#server.keepAliveTimeout = 0;
  }

  async start(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  requestsTo(route: string): Received[] {
    this.#assertKnown(route);
    return this.requests.filter((request) => request.route === route);
  }

  /** Gives this reply, and does not act on the request. */
  answerWith(reply: Reply, when?: When): void {
    this.#stage(() => reply, when);
  }

  outage(when?: When): void {
    this.answerWith({ status: 503, body: 'Service Unavailable' }, when);
  }

  rateLimit({ seconds = 1, json, ...when }: When & { seconds?: number; json?: unknown } = {}): void {
    this.answerWith({ status: 429, headers: { 'retry-after': String(seconds) }, json }, when);
  }

  /** Answers 200 with a web page, as a proxy in the way would, and does not act on the request. */
  malformed(when?: When): void {
    this.answerWith({ headers: { 'content-type': 'text/html' }, body: '<html>Back soon</html>' }, when);
  }

  /** Neither acts nor answers. */
  hang(when?: When): void {
    this.#stage(() => 'hang', when);
  }

  /** Acts on the request, and then drops the connection. */
  loseReply(when?: When): void {
    this.#stage((act) => act().then(() => 'drop'), when);
  }

  clearFaults(): void {
    this.#staged = [];
  }

  /** Forgets requests and faults. Throws what a route has thrown, since its 500 would pass for an outage. */
  reset(): void {
    this.requests.length = 0;
    this.clearFaults();
    const [crash] = this.#crashes.splice(0);
    if (crash) throw crash;
  }

  /** A misspelt route would match nothing, and its test would pass for nothing. */
  #assertKnown(route: string): void {
    if (!Object.hasOwn(this.#routes, route)) throw new Error(`The simulator has no route ${route}`);
  }

  #stage(fault: Fault, { on, times = 1 }: When = {}): void {
    if (typeof on === 'string') this.#assertKnown(on);
    this.#staged.push({ on, times, fault });
  }

  async #serve(request: Received): Promise<Outcome> {
    this.requests.push(request);
    const due = this.#staged.find(
      ({ on, times }) => times > 0 && (typeof on === 'function' ? on(request) : !on || on === request.route),
    );
    if (!due) return this.#act(request);
    due.times--;
    return due.fault(() => this.#act(request));
  }

  async #act(request: Received): Promise<Reply> {
    try {
      return request.route ? await this.#routes[request.route]!(request) : { status: 404 };
    } catch (error) {
      if (error instanceof Rejection) return error.reply;
      this.#crashes.push(error);
      return { status: 500 };
    }
  }
}

/** Runs it for the enclosing `describe`, and resets it after each test. Call this before `useStore`. */
export function useSimulator<Vendor extends Simulator>(simulator: Vendor): Vendor {
  before(() => simulator.start());
  afterEach(() => simulator.reset());
  after(() => simulator.stop());
  return simulator;
}
