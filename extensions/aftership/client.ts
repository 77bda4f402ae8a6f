import type { AfterShip } from '@aftership/tracking-sdk';
import { isRetryable, VendorError, z } from 'pawl/extension';
import type { Config } from './config.js';

const failure = z.object({
  status_code: z.number().nullable(),
  meta_code: z.number().nullable().catch(null),
  response_headers: z
    .looseObject({ 'x-ratelimit-reset': z.coerce.number().catch(0) })
    .nullable()
    .catch(null),
});

export const codeOf = (error: unknown): unknown => error instanceof VendorError && error.body;

function explain(error: unknown): VendorError {
  const {
    status_code: status,
    meta_code: code,
    response_headers: headers,
  } = failure.safeParse(error).data ?? {};
  if (!status) return new VendorError('AfterShip did not answer.', { retryable: true });
  const waitMs = (headers?.['x-ratelimit-reset'] ?? 0) * 1000 - Date.now();
  return new VendorError(`AfterShip answered with status ${status}${code ? `, code ${code}` : ''}.`, {
    retryable: isRetryable(status),
    retryAfterMs: status === 429 && waitMs > 0 ? Math.min(waitMs, 60_000) : undefined,
    status,
    body: code,
  });
}

/** Makes one request through the SDK, which is loaded at the first and checks no reply itself. */
export async function callAfterShip<Reply extends z.ZodType>(
  { api_key, base_url }: Config,
  reply: Reply,
  call: (api: AfterShip['tracking']) => Promise<{ data: unknown }>,
): Promise<z.output<Reply>> {
  const { AfterShip } = await import('@aftership/tracking-sdk');
  const { tracking } = new AfterShip({
    api_key,
    domain: base_url.replace(/\/+$/, ''),
    max_retry: 0,
    timeout: 15_000,
  });
  const { data } = await call(tracking).catch((error: unknown) => {
    throw explain(error);
  });
  const result = reply.safeParse(data);
  if (!result.success)
    throw new VendorError('The reply of AfterShip is not as expected.', { retryable: true });
  return result.data;
}
