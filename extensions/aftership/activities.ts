import { refuse, VendorError, z, type ActivityContext } from 'pawl/extension';
import { callAfterShip, codeOf } from './client.js';
import type { Config } from './config.js';
import { applyRecord, parcelRecord, type ParcelRecord } from './records.js';

type Context = ActivityContext<Config>;

export interface Registration {
  orderId: string;
  fulfillmentId: string;
}

const ALREADY_EXISTS = 4003;
/** The most numbers that one list takes. */
const BATCH = 50;
const KEPT_DAYS = 120;

/** An unknown slug is an error, so any other carrier is left for AfterShip to tell from the number. */
const SLUGS = ['ups', 'usps', 'fedex', 'ontrac'];
const slugOf = (carrier = '') => SLUGS.find((slug) => slug === carrier.toLowerCase().split(/[^a-z]/)[0]);

const page = z.object({
  trackings: z.array(parcelRecord.nullable().catch(null)),
  pagination: z.object({ next_cursor: z.string().nullish(), has_next_page: z.boolean().nullish() }).nullish(),
});

async function findRecords(numbers: string[], { config }: Context): Promise<ParcelRecord[]> {
  const query = {
    tracking_numbers: numbers.join(),
    // Without it, the list ends 30 days ago.
    created_at_min: `${new Date(Date.now() - (KEPT_DAYS - 1) * 24 * 3600_000).toISOString().slice(0, 19)}+00:00`,
    limit: 200,
  };
  const records: ParcelRecord[] = [];
  let cursor: string | undefined;
  do {
    const { trackings, pagination } = await callAfterShip(config, page, (api) =>
      api.getTrackings({ ...query, cursor }),
    );
    records.push(...trackings.flatMap((record) => record ?? []));
    const next = (pagination?.has_next_page && pagination.next_cursor) || undefined;
    if (next && next === cursor)
      throw new VendorError('AfterShip gave the same page twice.', { retryable: true });
    cursor = next;
  } while (cursor);
  return records;
}

export const activities = {
  async register({ orderId, fulfillmentId }: Registration, context: Context): Promise<void> {
    const { orders, sql, channel, config } = context;
    const order = await orders.read(orderId);
    const shipment =
      order.shipments.find(({ id }) => id === fulfillmentId) ??
      refuse('NOT_FOUND', 'The order has no such shipment.', 'fulfillmentId');
    const number = shipment.trackingNumber?.replace(/\s/g, '').toUpperCase() ?? '';
    if (!/^[\w./-]{4,100}$/.test(number))
      refuse(
        'INVALID_STATE',
        'AfterShip takes a tracking number of 4 to 100 letters, digits and the marks - . _ and /.',
      );
    // Stored first, because a webhook may come before the reply does.
    await sql(
      'insert into aftership_tracking (shipment_id, channel, tracking_number) values (?, ?, ?) on conflict do nothing',
      [shipment.id, channel.code, number],
    );
    const record = await callAfterShip(config, parcelRecord, (api) =>
      api.createTracking({
        tracking_number: number,
        slug: slugOf(shipment.carrier),
        title: order.number,
        order_id: order.id,
        order_number: order.number,
        tracking_ship_date: shipment.shippedAt.slice(0, 10),
        destination_postal_code: order.shippingAddress?.postalCode || undefined,
        custom_fields: { fulfillment_id: shipment.id },
      }),
    ).catch(async (error: unknown) => {
      if (codeOf(error) !== ALREADY_EXISTS) throw error;
      return (await findRecords([number], context))[0];
    });
    if (record) {
      await sql('update aftership_tracking set aftership_id = ? where shipment_id = ?', [
        record.id,
        shipment.id,
      ]);
      await applyRecord(record, context);
    }
    await orders.unflag(order.id, shipment.id);
  },

  reportRegistration: (
    { orderId, fulfillmentId, reason }: Registration & { reason: string },
    { orders }: Context,
  ) =>
    orders.flag(
      orderId,
      fulfillmentId,
      `AfterShip does not track a shipment of this order. ${reason} Once that is mended, use registerAfterShipTracking.`,
    ),

  applyRecord,

  /** Updates the next open shipments after this id. Gives the last id where there may be more. */
  async pollBatch(after: string | undefined, context: Context): Promise<string | undefined> {
    const rows = await context.sql<{ shipment_id: string; tracking_number: string }>(
      `select shipment_id, tracking_number from aftership_tracking
       where channel = ? and is_open and shipment_id > ? and created_at > now() - interval '${KEPT_DAYS} days'
       order by shipment_id limit ${BATCH}`,
      [context.channel.code, after ?? '00000000-0000-0000-0000-000000000000'],
    );
    if (rows.length === 0) return undefined;
    const numbers = new Set(rows.map((row) => row.tracking_number));
    for (const record of await findRecords([...numbers], context)) await applyRecord(record, context);
    return rows[BATCH - 1]?.shipment_id;
  },
};
