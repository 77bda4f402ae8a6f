import { toOutcome, type ExtensionGraphql } from 'pawl/extension';

const typeDefs = `
  extend type Mutation {
    "Has AfterShip follow a shipment. Problems: NOT_FOUND, INVALID_STATE, EXTENSION_FAILED, TIMED_OUT."
    registerAfterShipTracking(orderId: ID!, fulfillmentId: ID!): Result! @staff(permission: "orders.edit")
  }

  extend type Fulfillment {
    "AfterShip has taken its tracking number."
    afterShipFollows: Boolean @staff(permission: "orders.view")
  }
`;

export const graphql: ExtensionGraphql = {
  typeDefs,
  resolvers: {
    Fulfillment: {
      async afterShipFollows({ id }: { id: string }, _args, { sql }) {
        const taken = await sql(
          'select 1 from aftership_tracking where shipment_id = ? and aftership_id is not null',
          [id],
        );
        return taken.length > 0;
      },
    },
    Mutation: {
      async registerAfterShipTracking(_root, args, { runWorkflow }) {
        const { problems = [] } = await toOutcome(() => runWorkflow('registerByHand', args));
        return { problems };
      },
    },
  },
};
