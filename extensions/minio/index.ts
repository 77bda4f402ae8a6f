import { awsRegion, defineExtension, link, s3Settings, s3Storage, type S3Settings } from 'pawl/extension';

export default defineExtension<S3Settings>({
  manifest: {
    name: 'minio',
    title: 'MinIO',
    version: '1.0.0',
    description: 'Keeps uploads in a bucket on a MinIO server.',
    category: 'storage',
    config_schema: s3Settings.extend({
      s3_region: awsRegion.default('us-east-1').describe("The server's region, where it has been given one."),
      base_url: link.describe("The server's S3 address, such as `https://minio.example.com:9000`."),
    }),
  },
  strategies: { fileStorage: [s3Storage({ name: 'minio', vendor: 'MinIO', pathStyle: true })] },
});
