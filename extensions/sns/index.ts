import { defineExtension } from 'pawl/extension';
import { config, type Config } from './config.js';

export default defineExtension<Config>({
  manifest: {
    name: 'sns',
    title: 'Amazon SNS',
    version: '1.0.0',
    description: 'Sends SMS through Amazon SNS.',
    category: 'communication',
    conflicts_with: ['twilio'],
    config_schema: config,
  },
  strategies: {
    smsDelivery: [
      { name: 'sns', send: async (message, context) => (await import('./send.js')).send(message, context) },
    ],
  },
});
