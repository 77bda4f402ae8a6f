import { VendorError, z } from 'pawl/extension';

const rateLimit = z.object({ error: z.object({ retry_after: z.number().positive() }) });

/** Dropbox nests its reasons, such as `path` and then `not_found`. OAuth's is a plain string. */
function tagsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'string' && ['.tag', 'error'].includes(key) ? [inner] : tagsIn(inner),
  );
}

export const isNotFound = (error: unknown): boolean =>
  error instanceof VendorError && error.status === 409 && tagsIn(error.body).includes('not_found');

/** Throws the error again, with Dropbox's reason and its advice on retrying. */
export function explain(error: unknown): never {
  if (!(error instanceof VendorError)) throw error;
  const { status, body } = error;
  const tags = tagsIn(body);
  if (status === 200 || tags.length === 0) throw error;
  const seconds = rateLimit.safeParse(body).data?.error.retry_after;
  throw new VendorError(`Dropbox answered with status ${status}: ${tags.join('/')}.`, {
    retryable: error.retryable || tags.includes('too_many_write_operations'),
    retryAfterMs: error.retryAfterMs ?? (seconds && seconds * 1000),
    status,
    body,
  });
}
