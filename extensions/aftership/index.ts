import { defineExtension, toOutcome } from 'pawl/extension';
import { activities } from './activities.js';
import { orderWidget } from './admin.js';
import { config } from './config.js';
import { TABLE } from './records.js';
import { webhook } from './webhook.js';

export default defineExtension({
  manifest: {
    name: 'aftership',
    title: 'AfterShip',
    version: '1.0.0',
    description: "Follows shipments through AfterShip, and keeps each one's status on its order.",
    category: 'shipping',
    config_schema: config,
    admin_widgets: [orderWidget],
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
      }

      extend type Fulfillment {
        "AfterShip has taken its tracking number."
        afterShipFollows: Boolean @staff(permission: "orders.view")
      }`,
    resolvers: {
      Fulfillment: {
        afterShipFollows: async ({ id }: { id: string }, _args, { sql }) =>
          (
            await sql('select 1 from aftership_tracking where shipment_id = ? and aftership_id is not null', [
              id,
            ])
          ).length > 0,
      },
      Mutation: {
        async registerAfterShipTracking(_root, args, { runWorkflow }) {
          const { problems = [] } = await toOutcome(() => runWorkflow('registerByHand', args));
          return { problems };
        },
      },
    },
  },
});
