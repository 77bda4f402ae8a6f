import { defineExtension } from 'pawl/extension';
import { activities } from './activities.js';
import { providerWidget } from './admin.js';
import { carrier } from './carrier.js';
import { TRAIT } from './freight-class.js';
import { graphql } from './graphql.js';

export default defineExtension({
  manifest: {
    name: 'priority1',
    version: '1.0.0',
    description: "LTL freight rates from Priority1's carriers, for goods packed on pallets.",
    category: 'shipping',
    admin_widgets: [providerWidget],
  },
  hooks: { onInstall: ({ addTrait }) => addTrait(TRAIT.key, TRAIT.name) },
  strategies: { shippingCarrier: [carrier] },
  workflows: new URL('./workflows.js', import.meta.url),
  activities,
  graphql,
});
