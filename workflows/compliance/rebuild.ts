import { continueAsNew, setHandler, workflowInfo } from '@temporalio/workflow';
import { rebuildProgress, rebuildWanted } from '../../shared/compliance/messages.js';
import { local, ordinary } from '../steps.js';

/**
 * Builds the cache for the rules as they are, publishes it in one step, and goes round again if they have changed
 * meanwhile. However many changes came during a pass, they cost one more.
 */
export async function complianceRebuildWorkflow(): Promise<void> {
  let progress = { done: 0, total: 0 };
  let wanted = true;
  setHandler(rebuildProgress, () => progress);
  setHandler(rebuildWanted, () => {
    wanted = true;
  });

  while (wanted) {
    if (workflowInfo().continueAsNewSuggested) await continueAsNew();
    wanted = false;
    const build = await ordinary.beginBuild();
    if (!build) continue;
    progress = { done: 0, total: build.total };
    for (let after: string | null = '0'; after !== null && build.total > 0;) {
      const { count, next }: { count: number; next: string | null } = await ordinary.buildPage(after);
      progress = { done: progress.done + count, total: Math.max(build.total, progress.done + count) };
      after = next;
    }
    await ordinary.publishBuild(build.version);
    await local.startIndexing();
  }
}

export async function nightlyRebuildWorkflow(): Promise<void> {
  await local.askForFullRebuild();
  await local.startOwedRebuild();
}
