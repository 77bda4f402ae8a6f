import { defineExtension, s3Settings, s3Storage } from 'pawl/extension';

export default defineExtension({
  manifest: {
    name: 's3',
    title: 'Amazon S3',
    version: '1.0.0',
    description: 'Keeps uploads in an Amazon S3 bucket.',
    category: 'storage',
    config_schema: s3Settings,
  },
  strategies: { fileStorage: [s3Storage({ name: 's3', vendor: 'Amazon S3' })] },
});
