import { defineQuery, defineUpdate } from '@temporalio/workflow';
import type { Caller } from '../auth/caller.js';
import type { Outcome } from '../problems.js';
import type { ImportKind } from './kinds.js';

/** What a file may leave open. */
export interface ReadOptions {
  currency?: string;
  encoding?: string;
  decimalMark?: 'point' | 'comma';
  dateOrder?: 'dmy' | 'mdy';
}

export interface ImportRequest extends ReadOptions {
  id: string;
  kind: ImportKind;
  /** Its key in file storage. */
  file: string;
  dryRun: boolean;
  caller: Caller;
}

export interface ImportProgress {
  /** Unknown until the file has been read. */
  pages?: number;
  pagesDone: number;
}

export const IMPORT_WORKFLOW = 'importWorkflow';
export const importWorkflowId = (id: string): string => `import-${id}`;

export const importProgress = defineQuery<ImportProgress>('progress');
/** Answers once the job has its row. */
export const importOpened = defineUpdate<Outcome<null>, [null]>('opened');
