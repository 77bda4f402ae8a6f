import { defineQuery, defineSignal } from '@temporalio/workflow';

export interface IndexProgress {
  done: number;
  total: number;
}

export const indexingWanted = defineSignal('indexingWanted');
/** Null unless a rebuild is running. */
export const indexingProgress = defineQuery<IndexProgress | null>('indexingProgress');

export const INDEXING_WORKFLOW = 'searchIndexingWorkflow';
export const SEARCH_UPKEEP_WORKFLOW = 'searchUpkeepWorkflow';

/** One for the store, so that the index has one writer. */
export const indexingWorkflowId = (taskQueue: string): string => `${taskQueue}-search-indexing`;
