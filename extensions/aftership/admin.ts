import type { AdminWidget } from 'pawl/extension';

export const orderWidget: AdminWidget = {
  place: 'order',
  title: 'AfterShip shipments',
  permission: 'orders.view',
  query: `query ($orderId: ID!) {
    order(id: $orderId) { fulfillments { id trackingNumber carrier afterShipFollows tracking { status } } }
  }`,
  rows: 'order.fulfillments',
  fields: [
    { path: 'trackingNumber', label: 'Tracking number', format: 'code' },
    { path: 'carrier', label: 'Carrier' },
    { path: 'afterShipFollows', label: 'Registered' },
    { path: 'tracking.status', label: 'Status', format: 'status' },
  ],
  actions: [
    {
      label: 'Register with AfterShip',
      permission: 'orders.edit',
      row: { fulfillmentId: 'id' },
      when: { path: 'trackingNumber' },
      mutation: `mutation ($orderId: ID!, $fulfillmentId: ID!) {
        registerAfterShipTracking(orderId: $orderId, fulfillmentId: $fulfillmentId) { problems { message field } }
      }`,
      success: 'AfterShip follows the shipment',
    },
  ],
};
