import { setTimeout as sleep } from 'node:timers/promises';
import { parseInput, toOutcome, type ExtensionGraphql, type Sql } from 'pawl/extension';
import { labelInput } from './request.js';

const WAIT_MS = 5000;

const typeDefs = `
  extend type Mutation {
    """
    Buys a label for the lines, or for all that is left, and ships them with its tracking number. It waits a few seconds,
    and then answers with a pending label. The same key always names the same label.
    Problems: INVALID_INPUT, NOT_FOUND, INVALID_STATE, IDEMPOTENCY_CONFLICT, SHIPPING_UNAVAILABLE, EXTENSION_FAILED, TIMED_OUT.
    """
    buyShippoLabel(
      orderId: ID!
      idempotencyKey: String!
      lines: [LineInput!]
      "Defaults to the one whose rate the buyer chose, or the channel's only one."
      provider: String
      "Such as usps_priority. Defaults to the buyer's choice at this provider, or else the cheapest."
      service: String
      "Defaults to an estimate from the goods."
      parcel: ShippoParcelInput
    ): ShippoLabelResult! @staff(permission: "goshippo.buy_labels")
  }

  extend type Order {
    shippoLabels: [ShippoLabel!] @staff(permission: "orders.view")
  }

  "Its sides are in inches."
  input ShippoParcelInput {
    pounds: Float!
    length: Float!
    width: Float!
    height: Float!
  }

  type ShippoLabelResult @viaParent {
    label: ShippoLabel
    problems: [Problem!]!
  }

  type ShippoLabel @viaParent {
    id: ID!
    "pending, purchased, failed, or unknown where staff must look at Shippo."
    status: String!
    "Why it failed, or why the order was not marked as shipped."
    message: String
    carrier: String!
    service: String!
    price: Money!
    labelUrl: String
    trackingNumber: String
    fulfillmentId: ID
    requestedBy: String
  }
`;

const labelsBy = (sql: Sql, column: 'id' | 'order_id', value: string) =>
  sql<{ status: string; message: string }>(
    `select id, status, message, carrier, service, json_build_object('amount', amount, 'currency', currency) as price,
       label_url as "labelUrl", tracking_number as "trackingNumber", shipment_id as "fulfillmentId", requested_by as "requestedBy"
     from goshippo_label where ${column} = ? order by created_at`,
    [value],
  );

async function awaitLabel(sql: Sql, id: string) {
  for (const deadline = Date.now() + WAIT_MS; ; await sleep(150)) {
    const [label] = await labelsBy(sql, 'id', id);
    if (label!.status !== 'pending' || Date.now() > deadline) return label!;
  }
}

export const graphql: ExtensionGraphql = {
  typeDefs,
  resolvers: {
    Order: { shippoLabels: ({ id }: { id: string }, _args, { sql }) => labelsBy(sql, 'order_id', id) },
    Mutation: {
      async buyShippoLabel(_root, args, { runWorkflow, caller, sql }) {
        const { value: id, problems } = await toOutcome(() =>
          runWorkflow<string>('startLabel', { ...parseInput(labelInput, args), requestedBy: caller.email }),
        );
        if (problems) return { problems };
        const label = await awaitLabel(sql, id);
        const hasFailed = label.status === 'failed' || label.status === 'unknown';
        return { label, problems: hasFailed ? [{ code: 'EXTENSION_FAILED', message: label.message }] : [] };
      },
    },
  },
};
