import { defineExtension } from 'pawl/extension';
import { config, type Config } from './config.js';

export default defineExtension<Config>({
  manifest: {
    name: 'elastic_email',
    title: 'Elastic Email',
    version: '1.0.0',
    description: 'Sends mail through Elastic Email.',
    category: 'communication',
    conflicts_with: ['ses'],
    config_schema: config,
  },
  strategies: {
    emailDelivery: [
      {
        name: 'elastic_email',
        send: async (message, context) => (await import('./send.js')).send(message, context),
      },
    ],
  },
});
