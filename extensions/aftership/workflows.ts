import { proxyActivities, reasonOf, type StoreEvent } from 'pawl/workflow';
import type { activities, Registration } from './activities.js';
import type { ParcelRecord } from './records.js';

const steps = proxyActivities<typeof activities>();
// Staff can ask again, and what one poll misses, the next one reads.
const aFewTries = proxyActivities<typeof activities>({ retry: { maximumAttempts: 3 } });

export async function registerTracking({ order, data }: StoreEvent<'shipment.created'>): Promise<void> {
  if (!data.trackingNumber) return;
  const registration = { orderId: order!.id, fulfillmentId: data.id };
  try {
    await steps.register(registration);
  } catch (error) {
    await steps.reportRegistration({ ...registration, reason: reasonOf(error) });
  }
}

export const registerByHand = (registration: Registration) => aFewTries.register(registration);

export const recordUpdate = (record: ParcelRecord) => steps.applyRecord(record);

export async function pollTracking(): Promise<void> {
  let after: string | undefined;
  do after = await aFewTries.pollBatch(after);
  while (after);
}
