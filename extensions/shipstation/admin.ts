import { z, type AdminWidget } from 'pawl/extension';

export const orderWidget: AdminWidget = {
  place: 'order',
  title: 'ShipStation orders',
  permission: 'orders.view',
  query: 'query ($orderId: ID!) { order(id: $orderId) { shipStationOrders { provider id status } } }',
  rows: 'order.shipStationOrders',
  fields: [
    { path: 'provider', label: 'Provider' },
    { path: 'id', label: 'ID at ShipStation', format: 'code' },
    { path: 'status', label: 'Status', format: 'status' },
  ],
  actions: [
    {
      label: 'Send to ShipStation',
      permission: 'orders.edit',
      form: z.object({
        provider: z.string().optional().describe('Its code, where the channel has several.'),
      }),
      mutation: `mutation ($orderId: ID!, $provider: String) {
        syncShipStationOrder(orderId: $orderId, provider: $provider) { problems { message field } }
      }`,
      success: 'The order is queued for ShipStation',
    },
  ],
};
