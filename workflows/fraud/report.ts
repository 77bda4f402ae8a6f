import { CancellationScope, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { local, ORDINARY } from '../steps.js';

const forThreeDays = proxyActivities<Activities>({
  ...ORDINARY,
  scheduleToCloseTimeout: '3 days',
  retry: { initialInterval: '500ms', maximumInterval: '30m' },
});

/** Tells the scorer of a mark that staff gave an order, or else tells staff that it could not. */
export async function fraudReportWorkflow(feedbackId: string): Promise<void> {
  try {
    await forThreeDays.sendFraudReport(feedbackId);
  } catch {
    await CancellationScope.nonCancellable(() => local.giveUpFraudReport(feedbackId));
  }
}
