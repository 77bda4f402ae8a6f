import type { LookupAddress } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { networkCodeOf, readUpTo, retryAfterMs } from '../../shared/vendors/replies.js';
import { allowedAddressesOf, PrivateAddressError } from '../../shared/webhooks/addresses.js';

const TIMEOUT_MS = 15_000;
const KEPT_REPLY_BYTES = 2000;

export interface Reply {
  statusCode?: number;
  response?: string;
  retryAfterMs?: number;
  /** Why there is no status. */
  error?: string;
}

/** The socket gets the very addresses that were checked, so a second DNS answer cannot lead elsewhere. */
const pinnedTo =
  (addresses: LookupAddress[]): LookupFunction =>
  (_host, { all }, found) =>
    process.nextTick(() =>
      all ? found(null, addresses) : found(null, addresses[0]!.address, addresses[0]!.family),
    );

/** Posts once, on a connection of its own, and follows no redirect. */
export async function send(
  { url, headers, body }: { url: string; headers: Record<string, string>; body: string },
  allowedNetworks: string[],
  timeoutMs = TIMEOUT_MS,
): Promise<Reply> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const options = {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Pawl' },
      lookup: pinnedTo(await allowedAddressesOf(url, allowedNetworks, signal)),
      agent: false,
      signal,
    };
    const reply = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const client = new URL(url).protocol === 'https:' ? https : http;
      client.request(url, options, resolve).on('error', reject).end(body);
    });
    // The status has decided, whatever becomes of the body.
    const text = await readUpTo(reply, KEPT_REPLY_BYTES).then(
      ({ bytes }) => new TextDecoder().decode(bytes),
      () => '',
    );
    return {
      statusCode: reply.statusCode,
      response: text.replaceAll('\0', ''),
      retryAfterMs: retryAfterMs(reply.headers['retry-after']),
    };
  } catch (error) {
    if (error instanceof PrivateAddressError) return { error: error.message };
    if (signal.aborted) return { error: `No answer within ${timeoutMs} ms.` };
    return { error: `The connection failed (${networkCodeOf(error) ?? 'no answer'}).` };
  }
}
