import { LockMode } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { SYSTEM } from '../../shared/auth/caller.js';
import { Fulfillment, Order } from '../../shared/db/entities/index.js';
import { updateRows } from '../../shared/db/rows.js';
import type { TrackingUpdate } from '../../shared/extensions/orders.js';
import { instant, link, optional, optionalText, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { supersedes, TRACKING_STATUSES, type TrackingStatus } from '../../shared/shipping/tracking.js';
import { publish } from '../events/publish.js';
import { recordEvent } from '../orders/events.js';

// A status is worth keeping even where the vendor's extras are not fit to show.
const updateInput = z.object({
  status: z.enum(Object.keys(TRACKING_STATUSES) as TrackingStatus[]),
  asOf: instant,
  detail: optionalText(500).catch(undefined),
  estimatedDeliveryOn: optional(z.iso.date()).catch(undefined),
  trackingUrl: optional(link).catch(undefined),
  notifyBuyer: z.boolean().default(false),
});

export async function trackShipment(scope: Scope, id: string, update: TrackingUpdate): Promise<void> {
  const { trackingUrl: newUrl, notifyBuyer, ...tracking } = parseInput(updateInput, update);
  await scope.db.transactional(async (tx) => {
    const found = uuid.safeParse(id).success ? await tx.findOne(Fulfillment, { id }) : null;
    // The order's lock comes first, as in every change of an order.
    const order =
      found &&
      (await tx.findOne(
        Order,
        { id: found.orderId, channel: scope.channel.code },
        { lockMode: LockMode.PESSIMISTIC_WRITE },
      ));
    if (!order) refuse('NOT_FOUND', 'There is no such shipment in this channel.');
    const shipment = await tx.findOneOrFail(Fulfillment, { id });
    const { carrier, trackingNumber, tracking: before } = shipment;
    if (!supersedes(tracking, before)) return;
    const trackingUrl = newUrl ?? shipment.trackingUrl;
    await updateRows(tx, Fulfillment, { id }, { tracking, trackingUrl });

    const { status, detail } = tracking;
    if (status === (before?.status ?? 'pending')) return;
    const message = `The shipment${trackingNumber ? ` ${trackingNumber}` : ''} is ${TRACKING_STATUSES[status]}.`;
    await recordEvent(tx, order.id, SYSTEM, 'tracking_updated', message, { fulfillmentId: id, status });
    await publish({ ...scope, db: tx }, 'shipment.tracking_updated', order, {
      id,
      lines: shipment.lines,
      carrier,
      trackingNumber,
      trackingUrl,
      status,
      detail,
      notifyBuyer,
    });
  });
}
