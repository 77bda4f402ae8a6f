import type { z } from 'zod';
import { VendorError } from './error.js';
import { networkCodeOf, readUpTo, retryAfterMs } from './replies.js';

type Fields = Record<string, string | number | boolean | undefined>;

export interface VendorOptions {
  /** What messages call the vendor. */
  vendor: string;
  baseUrl: string;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** For the whole exchange. 15 seconds unless given. */
  timeoutMs?: number;
  /** 5 MB unless given. */
  maxReplyBytes?: number;
  /** For a vendor that says in a header of its own how many seconds to wait after a 429. */
  retryAfterHeader?: string;
}

export interface VendorRequest<Reply extends z.ZodType> {
  /** POST where there is a body, and otherwise GET. */
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Added to the base URL. Pass what varies through `encodeURIComponent`. */
  path: string;
  query?: Fields;
  headers?: Record<string, string>;
  json?: unknown;
  form?: Fields;
  /** Sent as it is. Give its content type in `headers`. */
  body?: string | Uint8Array;
  /** For a download: `reply` then gets `{ bytes, headers }`, with the headers by lower-case name. */
  binary?: boolean;
  /** Gets the parsed JSON, the text where it is no JSON, or undefined where it is empty. */
  reply: Reply;
}

export type VendorHttp = <Reply extends z.ZodType>(request: VendorRequest<Reply>) => Promise<z.output<Reply>>;

export const isRetryable = (status: number) => status >= 500 || [408, 425, 429].includes(status);

const paramsOf = (fields: Fields) =>
  new URLSearchParams(
    Object.entries(fields).flatMap(([key, value]): Array<[string, string]> =>
      value === undefined ? [] : [[key, String(value)]],
    ),
  );

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text || undefined;
  }
}

function build({ vendor, baseUrl, headers: common }: VendorOptions, request: VendorRequest<z.ZodType>) {
  const { path, query = {}, json, form } = request;
  try {
    // Encoding leaves ".." as it is, and it would lead to another of the vendor's resources.
    if (/(^|[/\\])(\.|%2e){1,2}([/\\?#]|$)/i.test(path)) throw new Error();
    const url = new URL(path ? `${baseUrl.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}` : baseUrl);
    for (const [key, value] of paramsOf(query)) url.searchParams.append(key, value);
    const headers = new Headers({ accept: 'application/json' });
    if (json !== undefined) headers.set('content-type', 'application/json');
    for (const [name, value] of Object.entries({ ...common, ...request.headers })) headers.set(name, value);
    const body = (request.body as RequestInit['body']) ?? (form ? paramsOf(form) : JSON.stringify(json));
    const method = request.method ?? (body === undefined ? 'GET' : 'POST');
    // A redirect would take the credentials to another host.
    return new Request(url, { method, headers, body, redirect: 'manual' });
  } catch {
    throw new VendorError(`The request to ${vendor} has an address or a header that is not valid.`, {
      retryable: false,
    });
  }
}

async function exchange(options: VendorOptions, request: Request) {
  const { vendor, signal, timeoutMs = 15_000, maxReplyBytes = 5_000_000 } = options;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(request, { signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
    return {
      response,
      ...(await readUpTo(response.body as AsyncIterable<Uint8Array> | null, maxReplyBytes)),
    };
  } catch (error) {
    signal?.throwIfAborted();
    const message = timeout.aborted
      ? `${vendor} did not answer within ${timeoutMs} ms.`
      : `${vendor} could not be reached (${networkCodeOf(error) ?? 'no answer'}).`;
    throw new VendorError(message, { retryable: true });
  }
}

/** Sends each request once, and leaves retries to the activity. No message names a path, query, header or body. */
export const vendorHttp =
  (options: VendorOptions): VendorHttp =>
  async (request) => {
    const { vendor } = options;
    const { response, bytes, isWhole } = await exchange(options, build(options, request));
    const { status } = response;
    const body =
      request.binary && response.ok
        ? { bytes, headers: Object.fromEntries(response.headers) }
        : parsed(new TextDecoder().decode(bytes));
    if (!response.ok) {
      const ownWait = status === 429 ? response.headers.get(options.retryAfterHeader ?? 'retry-after') : null;
      throw new VendorError(`${vendor} answered with status ${status}.`, {
        retryable: isRetryable(status),
        retryAfterMs: retryAfterMs(response.headers.get('retry-after') ?? ownWait),
        status,
        body,
      });
    }
    if (!isWhole) throw new VendorError(`The reply of ${vendor} is too large.`, { retryable: false, status });
    const result = request.reply.safeParse(body);
    if (result.success) return result.data;
    const place = result.error.issues[0]!.path.map(String).join('.');
    throw new VendorError(`The reply of ${vendor} is not as expected${place && ` at ${place}`}.`, {
      retryable: false,
      status,
      body,
    });
  };
