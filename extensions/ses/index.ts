import { defineExtension } from 'pawl/extension';
import { config, type Config } from './config.js';

export default defineExtension<Config>({
  manifest: {
    name: 'ses',
    title: 'Amazon SES',
    version: '1.0.0',
    description: 'Sends mail through Amazon SES.',
    category: 'communication',
    conflicts_with: ['elastic_email'],
    config_schema: config,
  },
  strategies: {
    emailDelivery: [
      { name: 'ses', send: async (message, context) => (await import('./send.js')).send(message, context) },
    ],
  },
});
