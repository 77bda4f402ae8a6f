import { sleep, workflowInfo } from '@temporalio/workflow';
import { RESET_LIFETIME_MS, type ResetRequest } from '../../shared/notifications/messages.js';
import { local } from '../steps.js';
import { sendNotificationsWorkflow } from './send.js';

/** Mails a link, and withdraws it when its time is up. The token never passes through here. */
export async function passwordResetWorkflow(request: ResetRequest): Promise<void> {
  const askedAt = workflowInfo().startTime.getTime();
  if (!(await local.queuePasswordReset(request, askedAt))) return;
  await sendNotificationsWorkflow(request.id);
  await sleep(Math.max(askedAt + RESET_LIFETIME_MS - Date.now(), 1));
  await local.expirePasswordReset(request.id);
}
