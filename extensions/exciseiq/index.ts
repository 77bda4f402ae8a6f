import { defineExtension } from 'pawl/extension';
import { excise } from './excise.js';
import { config } from './rates.js';

export default defineExtension({
  manifest: {
    name: 'exciseiq',
    title: 'ExciseIQ',
    version: '1.0.0',
    description: "Excise by product traits and jurisdiction, from the merchant's own table.",
    category: 'tax',
    config_schema: config,
  },
  strategies: { taxCalculation: [excise] },
});
