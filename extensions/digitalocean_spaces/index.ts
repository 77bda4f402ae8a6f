import { awsRegion, defineExtension, s3Settings, s3Storage } from 'pawl/extension';

const name = 'digitalocean_spaces';
const endpointIn = (region: string) => `https://${region}.digitaloceanspaces.com`;

export default defineExtension({
  manifest: {
    name,
    title: 'DigitalOcean Spaces',
    version: '1.0.0',
    description: 'Keeps uploads in a DigitalOcean Spaces bucket.',
    category: 'storage',
    config_schema: s3Settings.extend({
      s3_region: awsRegion.describe("The bucket's region, such as `nyc3`."),
    }),
  },
  strategies: { fileStorage: [s3Storage({ name, vendor: 'DigitalOcean Spaces', endpointIn })] },
});
