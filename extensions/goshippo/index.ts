import { defineExtension, pollingMinutes } from 'pawl/extension';
import { orderWidget } from './admin.js';
import { carrier } from './carrier.js';
import { graphql } from './graphql.js';
import { TABLE } from './labels.js';
import { purchaseActivities } from './purchase.js';
import { requestLabel } from './request.js';
import { trackingActivities } from './tracking.js';
import { webhook } from './webhook.js';

export default defineExtension({
  manifest: {
    name: 'goshippo',
    title: 'Shippo',
    version: '1.0.0',
    description: "Rates, labels and tracking from Shippo's carriers.",
    category: 'shipping',
    permissions: { 'goshippo.buy_labels': 'Buy labels at Shippo, and so ship orders' },
    admin_widgets: [orderWidget],
  },
  strategies: { shippingCarrier: [carrier] },
  migrations: { labels: TABLE },
  workflows: new URL('./workflows.js', import.meta.url),
  activities: { requestLabel, ...purchaseActivities, ...trackingActivities },
  schedules: {
    poll: { workflow: 'pollTracking', everyMinutes: pollingMinutes(carrier) },
  },
  routes: { 'POST /webhook': webhook },
  graphql,
});
