import { defineExtension } from 'pawl/extension';
import { activities } from './activities.js';
import { configSchema } from './config.js';

const scorer = () => import('./scorer.js');

export default defineExtension({
  manifest: {
    name: 'signifyd',
    version: '1.0.0',
    description: "Sends authorized orders to Signifyd for its guarantee, and follows Signifyd's decisions.",
    category: 'fraud',
    conflicts_with: ['ipqs', 'maxmind', 'riskified'],
    config_schema: configSchema,
  },
  strategies: {
    fraudScoring: [
      {
        name: 'signifyd',
        scorePostPayment: async (purchase, context) => (await scorer()).score(purchase, context),
        reportDecision: async (report, context) => (await scorer()).report(report, context),
      },
    ],
  },
  routes: {
    'POST /webhook': async (request, context) => (await import('./webhook.js')).receive(request, context),
  },
  workflows: new URL('./workflows.js', import.meta.url),
  activities,
  subscriptions: { 'order.placed': { workflow: 'awaitDecision' } },
});
