import { continueAsNew, setHandler, workflowInfo } from '@temporalio/workflow';
import { indexingProgress, indexingWanted, type IndexProgress } from '../../shared/search/messages.js';
import { local, ordinary } from '../steps.js';

/** Sends the external index what it is owed, a page at a time, or builds it anew. It waits out an outage. */
export async function searchIndexingWorkflow(): Promise<void> {
  let progress: IndexProgress | null = null;
  let wanted = true;
  setHandler(indexingProgress, () => progress);
  setHandler(indexingWanted, () => {
    wanted = true;
  });

  while (wanted) {
    if (workflowInfo().continueAsNewSuggested) await continueAsNew();
    wanted = false;
    const step = await ordinary.advanceIndex();
    progress = step.progress;
    wanted ||= !step.finished;
  }
}

/** Follows sales that start or end by the clock, and notices an index that has been lost. */
export async function searchUpkeepWorkflow(): Promise<void> {
  for (let more = true; more;) more = await ordinary.repriceEntries();
  await local.startIndexing();
}
