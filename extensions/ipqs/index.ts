import { defineExtension } from 'pawl/extension';
import { configSchema } from './config.js';

const scorer = () => import('./scorer.js');

export default defineExtension({
  manifest: {
    name: 'ipqs',
    title: 'IPQualityScore',
    version: '1.0.0',
    description: "Scores the buyer's IP address and email with IPQualityScore, before the payment.",
    category: 'fraud',
    conflicts_with: ['maxmind', 'riskified', 'signifyd'],
    config_schema: configSchema,
  },
  strategies: {
    fraudScoring: [
      {
        name: 'ipqs',
        scoreCheckout: async (purchase, context) => (await scorer()).score(purchase, context),
        reportDecision: async (report, context) => (await scorer()).report(report, context),
      },
    ],
  },
});
