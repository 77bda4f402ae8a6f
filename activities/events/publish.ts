import { randomUUID } from 'node:crypto';
import { OutboxEntry } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import type { EventData, EventOrder, EventType, StoreEvent } from '../../shared/events/types.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { SUBSCRIBERS } from './subscribers.js';

type Subject = Omit<EventOrder, 'location'> & { location?: string | null };

export const snapshotOf = (order: Subject): EventOrder => ({
  id: order.id,
  number: order.number,
  state: order.state,
  paymentStatus: order.paymentStatus,
  email: order.email,
  customerId: order.customerId,
  account: order.account,
  location: order.location ?? undefined,
  currency: order.currency,
  grandTotal: order.grandTotal,
});

/** Call it in the transaction that causes the event. One that nobody wants costs nothing. */
export async function publish<Type extends EventType>(
  scope: Scope,
  type: Type,
  order: Subject | undefined,
  data: EventData[Type],
): Promise<void> {
  if (!SUBSCRIBERS.some((subscriber) => subscriber.wants(scope, type))) return;
  const event = {
    id: randomUUID(),
    type,
    channel: scope.channel.code,
    order: order && snapshotOf(order),
    data,
    occurredAt: new Date().toISOString(),
  };
  await saveRows(scope.db, OutboxEntry, [{ event: event as StoreEvent }]);
}
