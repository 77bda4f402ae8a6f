import { defineExtension } from 'pawl/extension';
import { carrier } from './carrier.js';

export default defineExtension({
  manifest: {
    name: 'ontrac',
    title: 'OnTrac',
    version: '1.0.0',
    description: 'OnTrac Ground rates, with a rate by weight while OnTrac cannot be asked.',
    category: 'shipping',
  },
  strategies: { shippingCarrier: [carrier] },
});
