import type { FileStorageStrategy } from '../../strategies/files.js';
import { perSettings } from '../per-settings.js';
import type { S3Service, S3Settings } from './s3-settings.js';

/** A file store on any service that speaks S3. The SDK loads on first use. */
export function s3Storage(service: S3Service): FileStorageStrategy<S3Settings> {
  const bucketOf = perSettings(async (settings: S3Settings) => {
    const { Bucket } = await import('./bucket.js');
    return new Bucket(service, settings);
  });
  return {
    name: service.name,
    takesNewFiles: (config) => config.takes_new_files,
    put: async (file, context) => (await bucketOf(context.config)).put(file, context),
    get: async (path, { config, signal }) => (await bucketOf(config)).get(path, signal),
    delete: async (path, { config, signal }) => (await bucketOf(config)).delete(path, signal),
  };
}
