import { defineExtension } from 'pawl/extension';
import { gateway } from './gateway.js';

export default defineExtension({
  manifest: {
    name: 'authorize_net',
    title: 'Authorize.net',
    version: '1.0.0',
    description: 'Card payments through Authorize.net, with Accept.js tokens, kept cards and fraud holds.',
    category: 'payment',
  },
  strategies: { paymentProcess: [gateway] },
});
