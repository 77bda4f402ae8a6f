import { lookUp, text, z, type ActivityContext, type TrackingStatus } from 'pawl/extension';
import type { Config } from './config.js';

export const TABLE = `
  create table aftership_tracking (
    shipment_id uuid primary key,
    channel text not null,
    tracking_number text not null,
    aftership_id text,
    is_open boolean not null default true,
    created_at timestamptz not null default now()
  );
  create index on aftership_tracking (tracking_number);
  create index on aftership_tracking (channel, shipment_id) where is_open`;

const STATUSES = lookUp<TrackingStatus>({
  Pending: 'pending',
  InfoReceived: 'pre_transit',
  InTransit: 'in_transit',
  OutForDelivery: 'out_for_delivery',
  AttemptFail: 'attempt_failed',
  AvailableForPickup: 'available_for_pickup',
  Delivered: 'delivered',
  Exception: 'exception',
  Expired: 'expired',
});
const RETURNING = ['Exception_010', 'Exception_011'];

const extra = z.string().nullish().catch(undefined);

/** AfterShip's record of one parcel, as far as Pawl reads it. */
export const parcelRecord = z.object({
  id: text(),
  tracking_number: text().toUpperCase(),
  tag: z.string(),
  subtag: extra,
  updated_at: z.iso.datetime({ offset: true }),
  courier_tracking_link: extra,
  aftership_tracking_url: extra,
  latest_estimated_delivery: z.object({ datetime: extra, datetime_max: extra }).nullish().catch(undefined),
  checkpoints: z
    .array(z.object({ message: extra }))
    .transform((all) => all.slice(-1))
    .catch([]),
});
export type ParcelRecord = z.output<typeof parcelRecord>;

/** Brings each shipment with that number up to date. Several can share one parcel. */
export async function applyRecord(
  record: ParcelRecord,
  { sql, orders, channel, config }: ActivityContext<Config>,
): Promise<void> {
  const status = RETURNING.includes(record.subtag ?? '') ? 'returning' : STATUSES[record.tag];
  if (!status) return;
  // Two carriers can use the same number.
  const rows = await sql<{ shipment_id: string }>(
    'select shipment_id from aftership_tracking where channel = ? and tracking_number = ? and coalesce(aftership_id, ?) = ?',
    [channel.code, record.tracking_number, record.id, record.id],
  );
  const branded =
    config.custom_domain && `https://${config.custom_domain}/${encodeURIComponent(record.tracking_number)}`;
  const expected = record.latest_estimated_delivery;
  for (const { shipment_id: id } of rows) {
    await orders.track(id, {
      status,
      asOf: record.updated_at,
      detail: record.checkpoints[0]?.message ?? undefined,
      estimatedDeliveryOn: (expected?.datetime ?? expected?.datetime_max)?.slice(0, 10),
      trackingUrl: branded || record.aftership_tracking_url || record.courier_tracking_link || undefined,
      notifyBuyer: config.notify_customer_on_update,
    });
    if (status === 'delivered' || status === 'expired')
      await sql('update aftership_tracking set is_open = false where shipment_id = ?', [id]);
  }
}
