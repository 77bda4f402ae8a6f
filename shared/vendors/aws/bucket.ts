import { createHash, randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { DeleteObjectCommand, GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { z } from 'zod';
import type { StrategyContext } from '../../strategies/context.js';
import type { StoredFile } from '../../strategies/files.js';
import { VendorError } from '../error.js';
import { vendorHttp } from '../http.js';
import { withRetries } from '../retries.js';
import { awsClientOptions, awsCodeOf, awsError, unexpectedReply } from './client.js';
import type { S3Service, S3Settings } from './s3-settings.js';

/** A missing bucket is a 404 too, but that is a fault in the settings. */
function ignoreMissingKey(error: unknown): undefined {
  if (!(error instanceof VendorError && awsCodeOf(error) === 'NoSuchKey')) throw error;
}

export class Bucket {
  readonly #vendor: string;
  readonly #settings: S3Settings;
  readonly #client: S3Client;
  readonly #privateFolders = new Set<string>();

  constructor({ vendor, endpointIn, pathStyle = false }: S3Service, settings: S3Settings) {
    this.#vendor = vendor;
    this.#settings = settings;
    this.#client = new S3Client({
      ...awsClientOptions({
        aws_region: settings.s3_region,
        aws_access_key_id: settings.s3_access_key,
        aws_secret_access_key: settings.s3_secret_key,
        base_url: settings.base_url ?? endpointIn?.(settings.s3_region),
      }),
      forcePathStyle: pathStyle,
      // Not every service knows Amazon's newer checksums. All know Content-MD5.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      disableS3ExpressSessionAuth: true,
      useArnRegion: false,
    });
  }

  async put(file: StoredFile, context: StrategyContext<unknown>): Promise<void> {
    await this.#assertPrivate(posix.dirname(file.path), context);
    await this.#write(file, context.signal);
  }

  get(path: string, abortSignal: AbortSignal): Promise<Uint8Array | undefined> {
    return this.#call(async () => {
      const { ETag, Body } = await this.#client.send(new GetObjectCommand(this.#at(path)), { abortSignal });
      const content = await Body?.transformToByteArray();
      if (!ETag || !content) throw unexpectedReply(this.#vendor);
      return content;
    }, abortSignal).catch(ignoreMissingKey);
  }

  delete(path: string, abortSignal: AbortSignal): Promise<void> {
    return this.#call(async () => {
      const { $metadata } = await this.#client.send(new DeleteObjectCommand(this.#at(path)), { abortSignal });
      if ($metadata.httpStatusCode !== 204) throw unexpectedReply(this.#vendor);
    }, abortSignal).catch(ignoreMissingKey);
  }

  /** It sends no ACL: objects are private without one, and a bucket with ACLs off refuses any. */
  #write({ path, content, contentType }: StoredFile, abortSignal: AbortSignal): Promise<void> {
    const object = {
      ...this.#at(path),
      Body: content,
      ContentType: contentType,
      ContentMD5: createHash('md5').update(content).digest('base64'),
    };
    return this.#call(async () => {
      const { ETag } = await this.#client.send(new PutObjectCommand(object), { abortSignal });
      if (!ETag) throw unexpectedReply(this.#vendor);
    }, abortSignal);
  }

  /** Asks the CDN for a decoy, since asking for a real upload would put that in its cache. */
  async #assertPrivate(folder: string, { signal, logger }: StrategyContext<unknown>): Promise<void> {
    const baseUrl = this.#settings.s3_public_url;
    if (!baseUrl || this.#privateFolders.has(folder)) return;
    const path = `${folder}/${randomUUID()}`;
    const decoy = `Pawl checks that this is private: ${randomUUID()}`;
    await this.#write({ path, content: Buffer.from(decoy), contentType: 'text/plain' }, signal);
    let served: unknown;
    try {
      const cdn = vendorHttp({ vendor: 'The CDN', baseUrl, signal, timeoutMs: 5000 });
      served = await cdn({ path: this.#at(path).Key, reply: z.unknown() });
    } catch (err) {
      if (!(err instanceof VendorError) || err.retryable)
        return logger.warn({ err }, 'It is not known whether s3_public_url exposes uploads');
    } finally {
      await this.delete(path, signal);
    }
    if (served === decoy)
      throw new VendorError(
        `Anyone can read ${this.#at(folder).Key}/ at s3_public_url, but uploads must be private. Close it, or set s3_prefix to a folder that is closed.`,
        { retryable: false },
      );
    this.#privateFolders.add(folder);
  }

  #at(path: string) {
    const { s3_bucket, s3_prefix } = this.#settings;
    return { Bucket: s3_bucket, Key: s3_prefix ? `${s3_prefix}/${path}` : path };
  }

  #call<T>(request: () => Promise<T>, signal: AbortSignal): Promise<T> {
    const once = () =>
      request().catch((error: unknown) => {
        signal.throwIfAborted();
        throw awsError(this.#vendor, error);
      });
    return withRetries(once, signal);
  }
}
