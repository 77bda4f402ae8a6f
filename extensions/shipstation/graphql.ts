import { toOutcome, type ExtensionGraphql } from 'pawl/extension';

const typeDefs = `
  extend type Mutation {
    """
    Queues the order for ShipStation, whatever the sync_trigger. \`provider\` may be left out where the channel has only one.
    Problems: NOT_FOUND, INVALID_INPUT, INVALID_STATE.
    """
    syncShipStationOrder(orderId: ID!, provider: String): Result! @staff(permission: "orders.edit")
  }

  extend type Order {
    "One for each provider that has the order, or is being sent it."
    shipStationOrders: [ShipStationOrder!] @staff(permission: "orders.view")
  }

  type ShipStationOrder @viaParent {
    provider: String!
    "Its id at ShipStation. Null until it has arrived there."
    id: ID
    "awaiting_payment, on_hold, awaiting_shipment, shipped or cancelled."
    status: String
  }
`;

export const graphql: ExtensionGraphql = {
  typeDefs,
  resolvers: {
    Order: {
      shipStationOrders: ({ id }: { id: string }, _args, { sql }) =>
        sql(
          'select provider, shipstation_id::text as id, status from shipstation_order where order_id = ? order by provider',
          [id],
        ),
    },
    Mutation: {
      async syncShipStationOrder(_root, args, { runWorkflow }) {
        const { problems = [] } = await toOutcome(() => runWorkflow('syncByHand', args));
        return { problems };
      },
    },
  },
};
