import { defineExtension } from 'pawl/extension';
import { config, type Config } from './config.js';

export default defineExtension<Config>({
  manifest: {
    name: 'twilio',
    version: '1.0.0',
    description: 'Sends SMS through Twilio.',
    category: 'communication',
    conflicts_with: ['sns'],
    config_schema: config,
  },
  strategies: {
    smsDelivery: [
      {
        name: 'twilio',
        send: async (message, context) => (await import('./send.js')).send(message, context),
      },
    ],
  },
});
