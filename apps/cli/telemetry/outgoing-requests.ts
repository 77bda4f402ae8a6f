import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';

/** Without the path and the query, where some vendors want their key. */
export interface Destination {
  method: string;
  host: string;
}

/** No status means that no answer came. */
export type RequestEnded = (status?: number) => void;

interface FetchEvent {
  request: { method: string; origin?: string | URL };
  response?: { statusCode: number };
}

interface HttpEvent {
  request: ClientRequest;
  response?: IncomingMessage;
}

/** Hears of every request by `fetch` or `node:http`, so also of those that a vendor's SDK makes. It changes none. */
export function watchOutgoingRequests(began: (to: Destination) => RequestEnded | undefined): void {
  const open = new WeakMap<object, RequestEnded | undefined>();
  function end(event: unknown): void {
    const { request, response } = event as FetchEvent | HttpEvent;
    open.get(request)?.(response?.statusCode);
    open.delete(request);
  }

  subscribe('undici:request:create', (event) => {
    const { request } = event as FetchEvent;
    open.set(
      request,
      began({ method: request.method, host: URL.parse(String(request.origin))?.host ?? 'other' }),
    );
  });
  subscribe('http.client.request.start', (event) => {
    const { request } = event as HttpEvent;
    open.set(
      request,
      began({ method: request.method, host: String(request.getHeader('host') ?? request.host) }),
    );
    request.once('close', () => end({ request }));
  });
  for (const channel of ['undici:request:headers', 'undici:request:error', 'http.client.response.finish'])
    subscribe(channel, end);
}
