import { sleep } from '@temporalio/workflow';
import { ordinary } from '../steps.js';

/** Lets the retries of one batch fall due together, so that they share a round. */
const SLACK_MS = 5000;

/** Sends a batch, until each of its messages is sent or has failed. */
export async function sendNotificationsWorkflow(batch: string): Promise<void> {
  for (;;) {
    const nextAt = await ordinary.sendDueNotifications(batch, Date.now());
    if (nextAt === null) return;
    if (nextAt > Date.now()) await sleep(nextAt - Date.now() + SLACK_MS);
  }
}
