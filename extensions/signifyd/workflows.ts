import { proxyActivities, sleep, type StoreEvent } from 'pawl/workflow';
import type { activities } from './activities.js';

const { fetchDecision } = proxyActivities<typeof activities>();

const PAUSES = ['30s', '2m', '10m', '30m', '1h', '4h', '18h'] as const;

/** Asks about a held order for a day, in case a webhook is lost or none is set up. */
export async function awaitDecision({ order }: StoreEvent<'order.placed'>): Promise<void> {
  if (order?.state !== 'HeldForReview' || (await fetchDecision(order.id))) return;
  for (const pause of PAUSES) {
    await sleep(pause);
    if (await fetchDecision(order.id)) return;
  }
}
