import { defineExtension, z, type ActivityContext } from 'pawl/extension';

const settings = z.object({ mark: z.string() });

export const activities = {
  finish: (text: string, { config }: ActivityContext<z.infer<typeof settings>>) => text + config.mark,
};

export default defineExtension({
  manifest: {
    name: 'greeter',
    version: '1.0.0',
    description: 'For tests.',
    category: 'other',
    config_schema: settings,
  },
  workflows: new URL('./workflows.js', import.meta.url),
  activities,
  graphql: {
    typeDefs: 'extend type Query { greeting: String @public }',
    resolvers: { Query: { greeting: (_root, _args, { runWorkflow }) => runWorkflow('greet', 'world') } },
  },
});
