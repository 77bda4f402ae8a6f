import { defineExtension } from 'pawl/extension';
import { configSchema } from './config.js';

const scorer = () => import('./scorer.js');

export default defineExtension({
  manifest: {
    name: 'riskified',
    version: '1.0.0',
    description: "Sends authorized orders to Riskified for its guarantee, and follows Riskified's decisions.",
    category: 'fraud',
    conflicts_with: ['ipqs', 'maxmind', 'signifyd'],
    config_schema: configSchema,
  },
  strategies: {
    fraudScoring: [
      {
        name: 'riskified',
        scorePostPayment: async (purchase, context) => (await scorer()).score(purchase, context),
        reportDecision: async (report, context) => (await scorer()).report(report, context),
      },
    ],
  },
  routes: {
    'POST /webhook': async (request, context) => (await import('./webhook.js')).receive(request, context),
  },
});
