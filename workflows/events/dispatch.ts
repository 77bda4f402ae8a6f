import { workflowInfo } from '@temporalio/workflow';
import { ordinary } from '../steps.js';

/** Empties the outbox. Whatever it leaves there has a worker start it again. */
export async function dispatchEventsWorkflow(): Promise<void> {
  for (let more = true; more && !workflowInfo().continueAsNewSuggested;)
    more = await ordinary.dispatchEvents();
}
