import { defineExtension } from 'pawl/extension';
import { activities } from './activities.js';
import { configSchema } from './config.js';
import { graphql } from './graphql.js';
import { PASS_TABLE } from './passes.js';

const verifier = () => import('./verifier.js');

export default defineExtension({
  manifest: {
    name: 'agechecker',
    title: 'AgeChecker.Net',
    version: '1.0.0',
    description: 'Age checks by AgeChecker.Net, at checkout or at the door of the store.',
    category: 'compliance',
    config_schema: configSchema,
  },
  migrations: { passes: PASS_TABLE },
  strategies: {
    ageVerification: [
      {
        name: 'agechecker',
        isRequired: (_quote, { config }) => config.trigger !== 'disabled',
        verifyAge: async (purchase, context) => (await verifier()).verifyAge(purchase, context),
        validateToken: async (purchase, context) => (await verifier()).validateToken(purchase, context),
      },
    ],
  },
  workflows: new URL('./workflows.js', import.meta.url),
  activities,
  graphql,
});
