import { randomUUID } from 'node:crypto';
import type { Actor } from '../../shared/auth/caller.js';
import { Fulfillment, OrderLine } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { unitsToShip } from '../../shared/orders/actions.js';
import { publish } from '../events/publish.js';
import { moveUnits } from '../inventory/shipments.js';
import { recordEvent } from './events.js';
import { describeLines, pickLines } from './lines.js';
import type { OpenOrder, OrderHandler } from './order-row.js';
import { moveIfAllowed } from './transition.js';

/** Brings the state in line with what has shipped. */
export async function followShipments(open: OpenOrder, actor: Actor): Promise<void> {
  if (!open.lines.some((line) => line.fulfilled > 0)) return;
  await moveIfAllowed(
    open,
    open.lines.some((line) => unitsToShip(line) > 0) ? 'PartiallyFulfilled' : 'Fulfilled',
    actor,
  );
}

export const fulfill: OrderHandler<'fulfill'> = async (open, { change, actor }) => {
  const {
    tx,
    order: { id: orderId },
  } = open;
  const { id = randomUUID(), trackingNumber, trackingUrl, carrier } = change;
  if (change.id && (await tx.count(Fulfillment, { id })) > 0) return;
  const picked = pickLines(open.lines, change.lines, unitsToShip, 'ship');
  for (const { line, units } of picked) line.fulfilled += units;
  await saveRows(
    tx,
    OrderLine,
    picked.map(({ line }) => line),
  );
  await moveUnits(
    tx,
    orderId,
    picked.map(({ line: { variantId }, units }) => ({ effect: 'ship', variantId, units })),
  );

  const lines = picked.map(({ line: { sku }, units }) => ({ sku, quantity: units }));
  await saveRows(tx, Fulfillment, [{ id, orderId, lines, trackingNumber, trackingUrl, carrier }]);
  const tracking = trackingNumber ? `, tracking number ${trackingNumber}` : '';
  await recordEvent(tx, orderId, actor, 'fulfilled', `Shipped ${describeLines(lines)}${tracking}.`, {
    fulfillmentId: id,
  });
  await followShipments(open, actor);
  await publish(open.scope, 'shipment.created', open.order, {
    id,
    lines,
    carrier,
    trackingNumber,
    trackingUrl,
  });
};
