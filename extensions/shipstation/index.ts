import { defineExtension, pollingMinutes, type Subscription } from 'pawl/extension';
import { orderWidget } from './admin.js';
import { carrier } from './carrier.js';
import { graphql } from './graphql.js';
import { pollActivities } from './poll.js';
import { pushActivities, syncsByItself } from './push.js';
import { TABLES } from './tables.js';

/** An order that staff sent by hand is kept up to date too. */
const onChange: Subscription = {
  workflow: 'syncOrder',
  when: (_config, { providersOf }) => providersOf(carrier).some(({ config }) => config.v1_api_key),
};

export default defineExtension({
  manifest: {
    name: 'shipstation',
    title: 'ShipStation',
    version: '1.0.0',
    description:
      "Rates from a ShipStation account's carriers, orders sent to it, and its shipments read back.",
    category: 'shipping',
    admin_widgets: [orderWidget],
  },
  strategies: { shippingCarrier: [carrier] },
  migrations: { tables: TABLES },
  workflows: new URL('./workflows.js', import.meta.url),
  activities: { ...pushActivities, ...pollActivities },
  subscriptions: {
    'order.placed': {
      workflow: 'syncOrder',
      when: (_config, { providersOf }) => providersOf(carrier).some(({ config }) => syncsByItself(config)),
    },
    'order.state_changed': onChange,
    'order.modified': onChange,
    'shipment.created': onChange,
    'refund.granted': onChange,
  },
  schedules: {
    poll: { workflow: 'pollTracking', everyMinutes: pollingMinutes(carrier) },
  },
  graphql,
});
