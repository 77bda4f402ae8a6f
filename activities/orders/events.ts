import { actorOf, type Actor } from '../../shared/auth/caller.js';
import type { Db } from '../../shared/db/database.js';
import { OrderEvent } from '../../shared/db/entities/index.js';
import { insertNumbered } from '../../shared/db/save-rows.js';

/** Adds to the order's timeline, in the transaction of the change itself. */
export async function recordEvent(
  tx: Db,
  orderId: string,
  actor: Actor,
  type: string,
  message: string,
  data: Record<string, unknown> = {},
): Promise<void> {
  await insertNumbered(tx, OrderEvent, { orderId, type, message, actor: actorOf(actor), data });
}
