import { proxyActivities, reasonOf, sleep, startWorkflow, type StoreEvent } from 'pawl/workflow';
import type { pollActivities, PollWindow } from './poll.js';
import type { Push, pushActivities } from './push.js';

// ShipStation takes 40 requests a minute, so in a rush an order may be turned away many times.
const pushes = proxyActivities<typeof pushActivities>({
  retry: { maximumAttempts: 100, maximumInterval: '2m' },
});
// What one poll misses, the next one reads.
const polls = proxyActivities<typeof pollActivities>({
  startToCloseTimeout: '10m',
  retry: { maximumAttempts: 4 },
});

export async function pushOrder(push: Push): Promise<void> {
  try {
    while (!(await pushes.push(push))) await sleep('500ms');
  } catch (error) {
    await pushes.reportPush({ ...push, reason: reasonOf(error) });
  }
}

export async function syncOrder({ type, order }: StoreEvent): Promise<void> {
  const orderId = order!.id;
  const mayBeFirst = type === 'order.placed' || type === 'order.state_changed';
  const providers = await pushes.providersToTell({ orderId, mayBeFirst });
  await Promise.all(providers.map((provider) => pushOrder({ provider, orderId })));
}

export async function syncByHand(request: { orderId: string; provider?: string }): Promise<void> {
  await startWorkflow('pushOrder', await pushes.enrolByHand(request));
}

async function pollProvider(window: PollWindow): Promise<void> {
  for (const list of ['labels', 'marked', 'voided'] as const) {
    for (let page = 1, pages = 1; page <= pages; page++)
      pages = await polls.pollPage({ ...window, list, page });
  }
  await polls.endPoll(window);
}

export async function pollTracking(): Promise<void> {
  const results = await Promise.allSettled((await polls.pollWindows()).map(pollProvider));
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) throw failure.reason;
}
