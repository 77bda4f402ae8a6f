import { createHash } from 'node:crypto';
import { VendorError, vendorHttp, withRetries, z, type StoredFile, type VendorRequest } from 'pawl/extension';
import { contentUrlOf, type Context } from './config.js';
import { explain, isNotFound } from './errors.js';
import { tokensOf } from './tokens.js';

const MIB = 2 ** 20;
const LARGEST_FILE = 150 * MIB;
const HASH_BLOCK = 4 * MIB;
const TIMEOUT_MS = 45_000;

/** Dropbox's `content_hash`: the SHA-256 of each block's SHA-256. */
function contentHash(content: Uint8Array): string {
  const hash = createHash('sha256');
  for (let start = 0; start < content.length; start += HASH_BLOCK)
    hash.update(
      createHash('sha256')
        .update(content.subarray(start, start + HASH_BLOCK))
        .digest(),
    );
  return hash.digest('hex');
}

/** A header holds only ASCII. */
const argumentHeader = (argument: object) => ({
  'Dropbox-API-Arg': JSON.stringify(argument).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  ),
});

/** Each request here is safe to repeat. A token that Dropbox refuses is replaced once. */
function call<Reply extends z.ZodType>(
  baseUrl: string,
  request: VendorRequest<Reply>,
  { config, signal }: Context,
): Promise<z.output<Reply>> {
  const tokens = tokensOf(config);
  async function send(mayRefresh: boolean): Promise<z.output<Reply>> {
    const token = await tokens.current();
    const headers = { authorization: `Bearer ${token}` };
    const limits = { signal, timeoutMs: TIMEOUT_MS, maxReplyBytes: LARGEST_FILE };
    try {
      return await vendorHttp({ vendor: 'Dropbox', baseUrl, headers, ...limits })(request);
    } catch (error) {
      if (!(mayRefresh && error instanceof VendorError && error.status === 401)) throw error;
      tokens.discard(token);
      return send(false);
    }
  }
  return withRetries(() => send(true).catch(explain), signal);
}

const inFolder = (path: string, { config }: Context) => `${config.base_folder}/${path}`;

function ignoreNotFound(error: unknown): undefined {
  if (!isNotFound(error)) throw error;
}

/** It makes no shared link: one would be public, and Pawl reads the file back by its path. */
export async function upload({ path, content }: StoredFile, context: Context): Promise<void> {
  if (content.length > LARGEST_FILE)
    throw new VendorError('Dropbox takes at most 150 MiB in one upload.', { retryable: false });
  const argument = { path: inFolder(path, context), mode: 'add', autorename: false, mute: true };
  const request = {
    path: '/2/files/upload',
    headers: { ...argumentHeader(argument), 'content-type': 'application/octet-stream' },
    body: content,
    reply: z.object({ content_hash: z.literal(contentHash(content)) }),
  };
  await call(contentUrlOf(context.config), request, context);
}

export function download(path: string, context: Context): Promise<Uint8Array | undefined> {
  const request = {
    method: 'POST' as const,
    path: '/2/files/download',
    headers: argumentHeader({ path: inFolder(path, context) }),
    binary: true,
    reply: z
      .object({ bytes: z.instanceof(Uint8Array), headers: z.object({ 'dropbox-api-result': z.string() }) })
      .refine(({ bytes, headers }) => headers['dropbox-api-result'].includes(`"${contentHash(bytes)}"`))
      .transform(({ bytes }) => bytes),
  };
  return call(contentUrlOf(context.config), request, context).catch(ignoreNotFound);
}

export async function remove(path: string, context: Context): Promise<void> {
  const request = {
    path: '/2/files/delete_v2',
    json: { path: inFolder(path, context) },
    reply: z.object({ metadata: z.object({}) }),
  };
  await call(context.config.base_url, request, context).catch(ignoreNotFound);
}
