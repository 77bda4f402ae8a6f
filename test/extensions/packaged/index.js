import { defineExtension, z } from 'pawl/extension';

export default defineExtension({
  manifest: {
    name: 'greeter',
    version: '1.0.0',
    description: 'For tests.',
    category: 'other',
    config_schema: z.object({ mark: z.string() }),
  },
  strategies: {
    paymentEligibility: [{ name: 'greeter', isEligible: ({ method }) => method.code !== 'rude' }],
  },
  workflows: new URL('./workflows.js', import.meta.url),
  activities: { finish: (text, { config }) => text + config.mark },
  graphql: {
    typeDefs: 'extend type Query { greeting(name: String!): String @public }',
    resolvers: { Query: { greeting: (_root, { name }, { runWorkflow }) => runWorkflow('greet', name) } },
  },
});
