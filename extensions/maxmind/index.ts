import { defineExtension } from 'pawl/extension';
import { configSchema } from './config.js';

const scorer = () => import('./scorer.js');

export default defineExtension({
  manifest: {
    name: 'maxmind',
    title: 'MaxMind',
    version: '1.0.0',
    description: 'Scores sign-ins, checkouts and payments with MaxMind minFraud, and reports fraud to it.',
    category: 'fraud',
    conflicts_with: ['ipqs', 'riskified', 'signifyd'],
    config_schema: configSchema,
  },
  strategies: {
    fraudScoring: [
      {
        name: 'maxmind',
        scoreSignIn: async (attempt, context) => (await scorer()).scoreSignIn(attempt, context),
        scoreCheckout: async (purchase, context) => (await scorer()).scorePurchase(purchase, context),
        scorePostPayment: async (purchase, context) => (await scorer()).scorePurchase(purchase, context),
        reportDecision: async (report, context) => (await scorer()).report(report, context),
      },
    ],
  },
});
