import { proxyActivities, reasonOf, startWorkflow } from 'pawl/workflow';
import type { purchaseActivities } from './purchase.js';
import type { LabelRequest, requestLabel } from './request.js';
import type { SignedScan, trackingActivities } from './tracking.js';

const steps = proxyActivities<typeof purchaseActivities & typeof trackingActivities>();
const whileStaffWait = proxyActivities<{ requestLabel: typeof requestLabel }>({
  retry: { maximumAttempts: 2 },
});
// What one poll misses, the next one reads.
const polls = proxyActivities<typeof trackingActivities>({
  startToCloseTimeout: '10m',
  retry: { maximumAttempts: 4 },
});

/** The purchase has a workflow of its own, which goes on after the caller has left. */
export async function startLabel(request: LabelRequest): Promise<string> {
  const id = await whileStaffWait.requestLabel(request);
  await startWorkflow('buyLabel', id, { id });
  return id;
}

export async function buyLabel(id: string): Promise<void> {
  try {
    if (await steps.purchase(id)) await steps.shipLabel(id);
  } catch (error) {
    await steps.giveUp({ id, reason: reasonOf(error) });
  }
}

export const recordScan = (scan: SignedScan) => steps.recordScan(scan);

export async function pollTracking(): Promise<void> {
  let after: string | undefined;
  do after = await polls.pollLabels(after);
  while (after);
}
