import {
  lookUp,
  VendorError,
  type ActivityContext,
  type Tracking,
  type TrackingStatus,
} from 'pawl/extension';
import { carrier } from './carrier.js';
import { callShippo } from './client.js';
import { settingsOf, type Label } from './labels.js';

const STATUSES = lookUp<TrackingStatus>({
  UNKNOWN: 'pending',
  PRE_TRANSIT: 'pre_transit',
  TRANSIT: 'in_transit',
  DELIVERED: 'delivered',
  RETURNED: 'returning',
  FAILURE: 'exception',
});
const SUBSTATUSES = lookUp<TrackingStatus>({
  out_for_delivery: 'out_for_delivery',
  delivery_attempted: 'attempt_failed',
  pickup_available: 'available_for_pickup',
});
const BATCH = 25;

interface Scan {
  status: string;
  substatus?: string | null;
  detail?: string | null;
  at: Date;
  eta?: Date | null;
}

/** A webhook's scan, with the providers whose secret has signed it. */
export interface SignedScan {
  providers: string[];
  trackingNumber: string;
  tracking: Tracking;
}

export function trackingOf({ status, substatus, detail, at, eta }: Scan): Tracking | undefined {
  const known = (status === 'TRANSIT' && SUBSTATUSES[substatus ?? '']) || STATUSES[status];
  return (
    known && {
      status: known,
      detail: detail ?? undefined,
      asOf: at.toISOString(),
      estimatedDeliveryOn: eta?.toISOString().slice(0, 10),
    }
  );
}

async function record(label: Label, tracking: Tracking, context: ActivityContext): Promise<void> {
  const notifyBuyer = settingsOf(label, context).notify_customer_on_update;
  await context.orders.track(label.shipment_id!, { ...tracking, notifyBuyer });
  if (tracking.status === 'delivered')
    await context.sql('update goshippo_label set is_followed = false where id = ?', [label.id]);
}

async function ask(label: Label, context: ActivityContext): Promise<Tracking | undefined> {
  const token = label.carrier.toLowerCase().replace(/\W+/g, '_');
  try {
    const { trackingStatus: scan, eta } = await callShippo(
      settingsOf(label, context),
      context.signal,
      (shippo) => shippo.trackingStatus.get(label.tracking_number!, token),
    );
    return (
      scan &&
      trackingOf({
        status: scan.status,
        substatus: scan.substatus?.code,
        detail: scan.statusDetails,
        at: scan.statusDate ?? scan.objectUpdated,
        eta,
      })
    );
  } catch (err) {
    // One number that Shippo cannot follow must not keep the others from their turn.
    if (!(err instanceof VendorError && [200, 400, 404].includes(err.status ?? 0))) throw err;
    context.logger.warn({ err, label: label.id }, 'Shippo cannot track a label');
    return undefined;
  }
}

export const trackingActivities = {
  /** Follows the next labels after this id, for their first 60 days. Gives the last id where there may be more. */
  async pollLabels(after: string | undefined, context: ActivityContext): Promise<string | undefined> {
    const providers = context.providersOf(carrier).filter(({ config }) => config.tracking_poll_enabled);
    const labels = await context.sql<Label>(
      `select * from goshippo_label
       where channel = ? and is_followed and provider in (?) and id > ? and created_at > now() - interval '60 days'
       order by id limit ${BATCH}`,
      [
        context.channel.code,
        [null, ...providers.map(({ code }) => code)],
        after ?? '00000000-0000-0000-0000-000000000000',
      ],
    );
    for (const label of labels) {
      const tracking = await ask(label, context);
      if (tracking) await record(label, tracking, context);
    }
    return labels[BATCH - 1]?.id;
  },

  async recordScan(
    { providers, trackingNumber, tracking }: SignedScan,
    context: ActivityContext,
  ): Promise<void> {
    const labels = await context.sql<Label>(
      'select * from goshippo_label where channel = ? and provider in (?) and tracking_number = ? and shipment_id is not null',
      [context.channel.code, providers, trackingNumber],
    );
    for (const label of labels) await record(label, tracking, context);
  },
};
