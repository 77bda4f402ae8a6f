import { createHash } from 'node:crypto';
import { refuse, z, type ActivityContext, type OrderDetails } from 'pawl/extension';
import { carrier } from './carrier.js';
import type { Config } from './config.js';
import { orderBody } from './order-body.js';
import { v1Of } from './v1.js';

export interface Push {
  provider: string;
  orderId: string;
}

interface Row {
  shipstation_id: string | null;
  status: string | null;
  digest: string | null;
}

const hasGoods = ({ shippingAddress, lines, state }: OrderDetails) =>
  shippingAddress !== undefined &&
  lines.some(({ toShip }) => toShip > 0) &&
  state !== 'Cancelled' &&
  state !== 'Refunded';

export const syncsByItself = ({ auto_sync_orders, sync_trigger }: Config) =>
  auto_sync_orders && sync_trigger !== 'manual';

const enrol = ({ provider, orderId }: Push, { sql, channel }: ActivityContext) =>
  sql('insert into shipstation_order (provider, order_id, channel) values (?, ?, ?) on conflict do nothing', [
    provider,
    orderId,
    channel.code,
  ]);

const flagKey = ({ provider }: Push) => `push:${provider}`;

async function send(push: Push, row: Row, context: ActivityContext): Promise<void> {
  // ShipStation changes no order that has shipped or is cancelled.
  if (row.status === 'shipped' || row.status === 'cancelled') return;
  const order = await context.orders.read(push.orderId);
  const body = orderBody(order, order.shippingAddress!);
  const digest = createHash('sha256').update(JSON.stringify(body)).digest('hex');
  if (digest === row.digest) return;
  const where = [push.provider, push.orderId];
  // Where the reply is lost, nobody knows which version ShipStation has.
  await context.sql('update shipstation_order set digest = null where provider = ? and order_id = ?', where);
  const call = v1Of(push.provider, context);
  const { orderId } = await call({
    path: '/orders/createorder',
    json: { ...body, orderId: row.shipstation_id ? Number(row.shipstation_id) : undefined },
    reply: z.object({ orderId: z.int() }),
  });
  await context.sql(
    `update shipstation_order set shipstation_id = ?, digest = ?, synced_at = now(),
       status = case when status = 'shipped' then status else ? end
     where provider = ? and order_id = ?`,
    [orderId, digest, body.orderStatus, ...where],
  );
}

export const pushActivities = {
  /** The providers whose trigger the order has reached, and those that have it already. */
  async providersToTell(
    { orderId, mayBeFirst }: { orderId: string; mayBeFirst: boolean },
    context: ActivityContext,
  ) {
    const order = await context.orders.read(orderId);
    const providers = context.providersOf(carrier).filter(({ config }) => config.v1_api_key);
    for (const { code, config } of providers) {
      const isDue = syncsByItself(config) && (config.sync_trigger === 'order_placed' || !order.whyNotShip);
      if (mayBeFirst && isDue && hasGoods(order)) await enrol({ provider: code, orderId }, context);
    }
    const rows = await context.sql<{ provider: string }>(
      'select provider from shipstation_order where order_id = ?',
      [orderId],
    );
    return providers.map(({ code }) => code).filter((code) => rows.some(({ provider }) => provider === code));
  },

  async enrolByHand(
    { orderId, provider }: { orderId: string; provider?: string },
    context: ActivityContext,
  ): Promise<Push> {
    const order = await context.orders.read(orderId);
    const [found, other] = context
      .providersOf(carrier)
      .filter(({ code, config }) => config.v1_api_key && (!provider || code === provider));
    if (!found)
      refuse('NOT_FOUND', 'This channel has no such ShipStation provider with v1 credentials.', 'provider');
    if (other)
      refuse('INVALID_INPUT', 'This channel has several ShipStation providers. Name one.', 'provider');
    const push = { provider: found.code, orderId: order.id };
    // Without its digest it is sent again, even if nothing has changed here.
    const known = await context.sql(
      'update shipstation_order set digest = null where provider = ? and order_id = ? returning 1',
      [push.provider, push.orderId],
    );
    if (known.length === 0 && !hasGoods(order)) refuse('INVALID_STATE', 'The order has nothing to ship.');
    await enrol(push, context);
    return push;
  },

  /** Sends the order as it stands. False where another push of it is under way, which this one must not overtake. */
  async push(push: Push, context: ActivityContext): Promise<boolean> {
    const where = [push.provider, push.orderId];
    const [row] = await context.sql<Row>(
      `update shipstation_order set busy_until = now() + interval '30 seconds'
       where provider = ? and order_id = ? and (busy_until is null or busy_until < now())
       returning shipstation_id, status, digest`,
      where,
    );
    if (!row) return false;
    try {
      await send(push, row, context);
    } finally {
      await context.sql(
        'update shipstation_order set busy_until = null where provider = ? and order_id = ?',
        where,
      );
    }
    await context.orders.unflag(push.orderId, flagKey(push));
    return true;
  },

  reportPush: ({ reason, ...push }: Push & { reason: string }, { orders }: ActivityContext) =>
    orders.flag(
      push.orderId,
      flagKey(push),
      `ShipStation does not have the order as it stands. ${reason} Check it there, and send it again with syncShipStationOrder.`,
    ),
};
