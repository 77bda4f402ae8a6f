import { defineExtension } from 'pawl/extension';
import { activities, config } from './activities.js';

export default defineExtension({
  manifest: {
    name: 'tracker',
    version: '1.0.0',
    description: 'For tests.',
    category: 'shipping',
    config_schema: config,
  },
  migrations: { notes: 'create table tracker_note (channel text, text text)' },
  workflows: new URL('./workflows.js', import.meta.url),
  activities,
  schedules: { poll: { workflow: 'poll', everyMinutes: (config) => config.poll_minutes } },
  subscriptions: { 'order.placed': { workflow: 'register', when: (config) => config.register_orders } },
  routes: {
    async 'POST /hooks/status'({ body, headers, query }, { config, startWorkflow }) {
      if (headers['x-key'] !== config.api_key) return { status: 401, body: '<b>Who?</b>' };
      return {
        status: 202,
        body: { isNew: await startWorkflow('note', body.toString(), { id: query.get('id')! }) },
      };
    },
    'GET /callback': async ({ query }, { runWorkflow, seal }) => ({
      redirect: `/done?length=${await runWorkflow<number>('measure', seal(query.get('code')!))}`,
    }),
  },
  graphql: {
    typeDefs: 'extend type Query { track(workflow: String!, input: JSON): JSON @public }',
    resolvers: {
      Query: { track: (_root, args, { runWorkflow }) => runWorkflow(args.workflow as string, args.input) },
    },
  },
});
