import { z, type AdminWidget } from 'pawl/extension';

export const orderWidget: AdminWidget = {
  place: 'order',
  title: 'Shippo labels',
  permission: 'orders.view',
  query: `query ($orderId: ID!) {
    order(id: $orderId) {
      state
      shippoLabels { status message service price { amount currency } labelUrl trackingNumber }
    }
  }`,
  rows: 'order.shippoLabels',
  fields: [
    { path: 'service', label: 'Service' },
    { path: 'status', label: 'Status', format: 'status' },
    { path: 'price', label: 'Price' },
    { path: 'trackingNumber', label: 'Tracking number', format: 'code' },
    { path: 'labelUrl', label: 'Label', format: 'link' },
    { path: 'message', label: 'Note' },
  ],
  actions: [
    {
      label: 'Buy label',
      permission: 'goshippo.buy_labels',
      when: { path: 'order.state', is: ['AwaitingFulfillment', 'PartiallyFulfilled'] },
      confirm: 'Shippo charges for the label, and its goods are marked as shipped.',
      form: z.object({
        service: z
          .string()
          .optional()
          .describe("Such as usps_priority. Empty for the buyer's choice, or else the cheapest."),
        provider: z.string().optional().describe('Its code, where the channel has several.'),
        lines: z
          .array(z.object({ sku: z.string(), quantity: z.int() }))
          .optional()
          .describe('Empty for all that is left to ship.'),
        parcel: z
          .object({ pounds: z.number(), length: z.number(), width: z.number(), height: z.number() })
          .optional()
          .describe('Its sides are in inches. Empty for an estimate from the goods.'),
      }),
      mutation: `mutation (
        $orderId: ID!, $idempotencyKey: String!, $service: String, $provider: String, $lines: [LineInput!], $parcel: ShippoParcelInput
      ) {
        buyShippoLabel(
          orderId: $orderId, idempotencyKey: $idempotencyKey, service: $service, provider: $provider, lines: $lines, parcel: $parcel
        ) { label { status } problems { message field } }
      }`,
      success: 'The label is {label.status}',
    },
  ],
};
