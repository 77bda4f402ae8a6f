import { toOutcome, z, type ActivityContext } from 'pawl/extension';
import { carrier } from './carrier.js';
import { pacificTime, v1Of } from './v1.js';

/** More than the hour that a Pacific clock repeats each autumn. */
const OVERLAP_MS = 2 * 3600_000;

const record = z.object({
  shipmentId: z.int().optional(),
  fulfillmentId: z.int().optional(),
  orderId: z.int().nullish(),
  orderKey: z.string().nullish(),
  trackingNumber: z.string().trim().nullish(),
  carrierCode: z.string().nullish(),
  voided: z.boolean().nullish(),
  isReturnLabel: z.boolean().nullish(),
  shipmentItems: z
    .array(z.object({ lineItemKey: z.string().nullish(), sku: z.string().nullish(), quantity: z.int() }))
    .nullish(),
});
type ShipmentRecord = z.output<typeof record>;

const pageOf = <Key extends string>(key: Key) =>
  z
    .looseObject({ pages: z.int() })
    .transform((page) => ({ pages: page.pages, records: page[key] }))
    .pipe(z.object({ pages: z.int(), records: z.array(record) }));

/** Labels made in ShipStation, orders that were only marked as shipped, and labels voided since. */
const LISTS = {
  labels: { key: 'shipments', from: 'createDateStart' },
  marked: { key: 'fulfillments', from: 'createDateStart' },
  voided: { key: 'shipments', from: 'voidDateStart' },
};

export interface PollWindow {
  provider: string;
  from: number;
  startedAt: string;
}

async function recordShipment(
  provider: string,
  orderId: string,
  found: ShipmentRecord,
  { orders, sql }: ActivityContext,
) {
  const key = found.shipmentId ? `shipment:${found.shipmentId}` : `fulfillment:${found.fulfillmentId}`;
  const trackingNumber = found.trackingNumber || undefined;
  const { shipments, lines: ordered } = await orders.read(orderId);
  const isRecorded =
    trackingNumber && shipments.some((shipment) => shipment.trackingNumber === trackingNumber);
  if (found.voided) {
    if (isRecorded)
      await orders.flag(
        orderId,
        `void:${key}`,
        `The label ${trackingNumber} was voided in ShipStation after the order was marked as shipped. Find out whether the goods left, and tell the buyer.`,
      );
    return;
  }
  // From here on the order is ShipStation's: a push could only undo what was done there.
  await sql("update shipstation_order set status = 'shipped' where provider = ? and order_id = ?", [
    provider,
    orderId,
  ]);
  if (isRecorded) return;
  const lines = (found.shipmentItems ?? [])
    .map(({ lineItemKey, sku, quantity }) => ({ sku: lineItemKey || sku || '', quantity }))
    .filter(({ sku, quantity }) => quantity > 0 && ordered.some((line) => line.sku === sku));
  const { problems } = await toOutcome(() =>
    orders.ship(orderId, {
      key,
      lines: found.shipmentItems?.length ? lines : undefined,
      carrier: found.carrierCode ?? undefined,
      trackingNumber,
    }),
  );
  if (!problems) return orders.unflag(orderId, key);
  const why = problems.map(({ message }) => message).join(' ');
  await orders.flag(
    orderId,
    key,
    `ShipStation has shipped ${trackingNumber ?? 'goods'} for this order, which Pawl could not record. ${why} Check what left the warehouse.`,
  );
}

export const pollActivities = {
  /** A first poll reaches back to the first order that was sent. */
  async pollWindows(_input: void, { providersOf, sql, channel }: ActivityContext): Promise<PollWindow[]> {
    const windows: PollWindow[] = [];
    const polled = providersOf(carrier).filter(({ config }) => config.tracking_poll_enabled);
    for (const { code: provider } of polled) {
      const [row] = await sql<{ since: string | Date | null }>(
        `select coalesce(
           (select polled_at from shipstation_poll where provider = ? and channel = ?),
           (select min(created_at) from shipstation_order where provider = ? and channel = ?)) as since`,
        [provider, channel.code, provider, channel.code],
      );
      if (row?.since)
        windows.push({
          provider,
          from: new Date(row.since).getTime() - OVERLAP_MS,
          startedAt: new Date().toISOString(),
        });
    }
    return windows;
  },

  /** Records one page's shipments, and gives the number of pages. */
  async pollPage(
    { provider, from, list, page }: PollWindow & { list: keyof typeof LISTS; page: number },
    context: ActivityContext,
  ) {
    const { key, from: filter } = LISTS[list];
    const call = v1Of(provider, context);
    const { records, pages } = await call({
      path: `/${key}`,
      query: {
        [filter]: pacificTime(from),
        includeShipmentItems: key === 'shipments' || undefined,
        sortBy: 'CreateDate',
        sortDir: 'ASC',
        page,
        pageSize: 200,
      },
      reply: pageOf(key),
    });
    for (const found of records.filter(({ isReturnLabel }) => !isReturnLabel)) {
      // An order that was split there has several ids, and one key.
      const [ours] = await context.sql<{ order_id: string }>(
        'select order_id from shipstation_order where provider = ? and channel = ? and (shipstation_id = ? or order_id = ?)',
        [
          provider,
          context.channel.code,
          found.orderId ?? null,
          z.guid().safeParse(found.orderKey).data ?? null,
        ],
      );
      if (ours) await recordShipment(provider, ours.order_id, found, context);
    }
    return pages;
  },

  async endPoll({ provider, startedAt }: PollWindow, { sql, channel }: ActivityContext): Promise<void> {
    await sql(
      'insert into shipstation_poll values (?, ?, ?) on conflict (provider, channel) do update set polled_at = excluded.polled_at',
      [provider, channel.code, startedAt],
    );
  },
};
