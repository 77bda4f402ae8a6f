import { defineExtension } from 'pawl/extension';
import { activities } from './activities.js';
import { orderWidget } from './admin.js';
import { config } from './config.js';
import { graphql } from './graphql.js';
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
  graphql,
});
