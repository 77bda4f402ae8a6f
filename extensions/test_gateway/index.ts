import { defineExtension } from 'pawl/extension';
import { testGateway } from './gateway.js';
import { LEDGER_TABLES } from './ledger.js';

export default defineExtension({
  manifest: {
    name: 'test_gateway',
    version: '1.0.0',
    description: 'A gateway that moves no real money. The card token says how it answers.',
    category: 'payment',
    on_in_development: true,
    test_only: true,
  },
  strategies: { paymentProcess: [testGateway] },
  migrations: { ledger: LEDGER_TABLES },
});
