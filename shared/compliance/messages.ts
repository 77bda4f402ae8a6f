import { defineQuery, defineSignal } from '@temporalio/workflow';

interface RebuildProgress {
  done: number;
  total: number;
}

export const rebuildWanted = defineSignal('rebuildWanted');
export const rebuildProgress = defineQuery<RebuildProgress>('rebuildProgress');

export const COMPLIANCE_REBUILD_WORKFLOW = 'complianceRebuildWorkflow';
export const NIGHTLY_REBUILD_WORKFLOW = 'nightlyRebuildWorkflow';

/** One for the store, so that a burst of changes is merged into one more pass. */
export const rebuildWorkflowId = (taskQueue: string): string => `${taskQueue}-compliance-rebuild`;
