import { isRetryable, VendorError } from 'pawl/extension';
import type { Shippo } from 'shippo';
import type { Config } from './config.js';

export const TIMEOUT_MS = 20_000;

const NOT_SENT = 'Shippo could not be reached.';

/** No connection was made, or the request was refused, so Shippo cannot have acted on it. */
export function hadNoEffect(error: unknown): boolean {
  if (!(error instanceof VendorError)) return false;
  const { message, status = 0 } = error;
  return message === NOT_SENT || (status >= 400 && status < 500 && status !== 408);
}

const wasNotSent = (error: unknown): boolean =>
  error instanceof Error &&
  (('code' in error && ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN'].includes(String(error.code))) ||
    wasNotSent(error.cause));

/** The SDK's own messages hold whole replies. */
function explain(error: unknown, response: Response | undefined): VendorError {
  if (wasNotSent(error)) return new VendorError(NOT_SENT, { retryable: true });
  if (!response) return new VendorError('Shippo did not answer.', { retryable: true });
  const { status, ok, headers } = response;
  if (ok) return new VendorError('The reply of Shippo is not as expected.', { retryable: true, status });
  const waitMs =
    Number(headers.get('retry-after')) * 1000 || Number(headers.get('x-ratelimit-reset')) * 1000 - Date.now();
  return new VendorError(`Shippo answered with status ${status}.`, {
    retryable: isRetryable(status),
    status,
    retryAfterMs: status === 429 && waitMs > 0 ? Math.min(Math.ceil(waitMs), 60_000) : undefined,
  });
}

/** Makes one request through the SDK, which is loaded at the first. */
export async function callShippo<T>(
  settings: Config,
  signal: AbortSignal,
  call: (shippo: Shippo) => Promise<T>,
): Promise<T> {
  const [{ Shippo }, { HTTPClient }] = await Promise.all([import('shippo'), import('shippo/lib/http.js')]);
  let response: Response | undefined;
  const shippo = new Shippo({
    apiKeyHeader: `ShippoToken ${settings.api_token}`,
    serverURL: settings.base_url,
    shippoApiVersion: '2018-02-08',
    httpClient: new HTTPClient({
      // A redirect would repeat a purchase at another address.
      fetcher: async (request) =>
        (response = await fetch(request, {
          redirect: 'manual',
          signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
        })),
    }),
  });
  try {
    return await call(shippo);
  } catch (error) {
    throw explain(error, response);
  }
}
