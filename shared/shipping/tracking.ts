/** Each status in a buyer's words, roughly in the order that a parcel has them. */
export const TRACKING_STATUSES = {
  pending: 'not yet known to the carrier',
  pre_transit: 'waiting for the carrier',
  in_transit: 'on its way',
  out_for_delivery: 'out for delivery',
  attempt_failed: 'undelivered after an attempt',
  available_for_pickup: 'ready for pickup',
  exception: 'held up by a problem',
  returning: 'going back to the sender',
  expired: 'no longer tracked',
  delivered: 'delivered',
} as const;

export type TrackingStatus = keyof typeof TRACKING_STATUSES;

export interface Tracking {
  status: TrackingStatus;
  /** The carrier's own words. */
  detail?: string;
  /** Such as 2030-01-31. */
  estimatedDeliveryOn?: string;
  /** When the tracker learnt of it, in ISO 8601. */
  asOf: string;
}

const rankOf = ({ status }: Tracking) => Object.keys(TRACKING_STATUSES).indexOf(status);

/** Updates arrive late, twice, and from several trackers, of which one may know nothing yet. */
export function supersedes(update: Tracking, known: Tracking | undefined): boolean {
  if (!known) return true;
  if ((update.status === 'pending') !== (known.status === 'pending')) return known.status === 'pending';
  return (Date.parse(update.asOf) - Date.parse(known.asOf) || rankOf(update) - rankOf(known)) > 0;
}
