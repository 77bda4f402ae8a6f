import { WorkflowExecutionAlreadyStartedError } from '@temporalio/common';
import { proxyActivities, startChild } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { discardWorkflowId } from '../../shared/cards/messages.js';
import { ORDINARY, ordinary } from '../steps.js';

const forTenMinutes = proxyActivities<Activities>({ ...ORDINARY, scheduleToCloseTimeout: '10m' });
const patiently = proxyActivities<Activities>({
  ...ORDINARY,
  retry: { initialInterval: '1m', maximumInterval: '1h' },
});

/** Deletes a card at its gateway, unless it is saved or still needed. */
export async function discardCardWorkflow(cardId: string): Promise<void> {
  try {
    await forTenMinutes.discardCard(cardId);
  } catch {
    await ordinary.listUndeletedCard(cardId);
    await patiently.discardCard(cardId);
  }
}

/** Starts that and leaves it, so that a slow gateway holds nobody up. */
export async function discardCard(cardId: string): Promise<void> {
  try {
    await startChild(discardCardWorkflow, {
      workflowId: discardWorkflowId(cardId),
      args: [cardId],
      parentClosePolicy: 'ABANDON',
    });
  } catch (error) {
    if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
  }
}
