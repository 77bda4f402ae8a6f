import { defineExtension, toOutcome } from 'pawl/extension';
import { activities } from './activities.js';
import { config } from './config.js';
import { TABLE } from './records.js';
import { webhook } from './webhook.js';

export default defineExtension({
  manifest: {
    name: 'aftership',
    version: '1.0.0',
    description: "Follows shipments through AfterShip, and keeps each one's status on its order.",
    category: 'shipping',
    config_schema: config,
  },
  migrations: { trackings: TABLE },
  workflows: new URL('./workflows.js', import.meta.url),
  activities,
  subscriptions: {
    'shipment.created': { workflow: 'registerTracking', when: ({ auto_register }) => auto_register },
  },
  schedules: {
    poll: {
      workflow: 'pollTracking',
      everyMinutes: (settings) => settings.tracking_poll_enabled && settings.poll_interval_minutes,
    },
  },
  routes: { 'POST /webhook': webhook },
  graphql: {
    typeDefs: `
      extend type Mutation {
        "Has AfterShip follow a shipment. Problems: NOT_FOUND, INVALID_STATE, EXTENSION_FAILED, TIMED_OUT."
        registerAfterShipTracking(orderId: ID!, fulfillmentId: ID!): Result! @staff(permission: "orders.edit")
      }`,
    resolvers: {
      Mutation: {
        async registerAfterShipTracking(_root, args, { runWorkflow }) {
          const { problems = [] } = await toOutcome(() => runWorkflow('registerByHand', args));
          return { problems };
        },
      },
    },
  },
});
