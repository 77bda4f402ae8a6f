import { proxyActivities, sleep } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import type { DeliveryRound } from '../../shared/webhooks/messages.js';
import { ORDINARY } from '../steps.js';

// These retries wait out Pawl's own outages and an endpoint's backlog. What the endpoint answers is a result.
const { attemptWebhook } = proxyActivities<Activities>({
  ...ORDINARY,
  retry: { initialInterval: '500ms', maximumInterval: '1m' },
});

export async function webhookDeliveryWorkflow(round: DeliveryRound): Promise<void> {
  for (let number = 1; ; number++) {
    const waitMs = await attemptWebhook(round, number, Date.now());
    if (!waitMs) return;
    await sleep(waitMs);
  }
}
