import { z } from 'zod';
import { secret } from '../../extensions/definition.js';
import { takesNewFiles } from '../../files/takes-new-files.js';
import { link } from '../../input/fields.js';
import { awsRegion } from './client.js';

export const s3Settings = z.object({
  s3_region: awsRegion.describe("The bucket's region, such as `us-east-1`."),
  s3_access_key: secret().describe("The access key's ID."),
  s3_secret_key: secret().describe("That key's secret."),
  s3_bucket: z
    .string()
    .regex(/^[a-z\d][a-z\d.-]{1,61}[a-z\d]$/, 'Must be 3 to 63 lower-case letters, digits, dots and dashes.')
    .describe('A private bucket that exists.'),
  s3_prefix: z
    .string()
    .regex(/^[\w-]+(\/[\w-]+)*$/, 'Must be like shop/uploads, with no slash at either end.')
    .optional()
    .describe("The folder in the bucket that holds Pawl's files."),
  s3_public_url: link
    .optional()
    .describe(
      'Where a CDN serves the bucket. Pawl links to nothing there, and stores no upload that it would expose.',
    ),
  base_url: link.optional().describe("Another address than the region's own, without the bucket."),
  takes_new_files: takesNewFiles,
});

export type S3Settings = z.output<typeof s3Settings>;

export interface S3Service {
  name: string;
  /** What messages call it. */
  vendor: string;
  /** Its address where `base_url` is not set. Amazon's unless given. */
  endpointIn?: (region: string) => string;
  /** The bucket goes in the path, and not in the host name. */
  pathStyle?: boolean;
}
