import { defineSignal, defineUpdate } from '@temporalio/workflow';
import type { Actor } from '../auth/caller.js';
import type { Line } from '../checkout/types.js';
import type { Outcome } from '../problems.js';

export type ClaimStatus = 'submitted' | 'approved' | 'rejected' | 'complete';
export type ReturnStatus = 'requested' | 'approved' | 'rejected' | 'cancelled' | 'expired' | 'complete';

export interface ClaimPhoto {
  key: string;
  contentType: string;
}

/** What a claim and a return both start from. */
export interface Submission {
  orderId: string;
  fingerprint: string;
  lines: Line[];
  reason: string;
  description?: string;
  actor: Actor;
}

export interface ClaimSubmission extends Submission {
  photos: ClaimPhoto[];
}

export interface ReturnSubmission extends Submission {
  toStoreCredit: boolean;
}

export interface Decision<Status extends string = string> {
  status: Status;
  /** The buyer sees it. */
  note?: string;
  actor: Actor;
}

export type ClaimDecision = Decision<'approved' | 'rejected'>;
export type ReturnDecision = Decision<'approved' | 'rejected' | 'cancelled' | 'expired'>;

export interface Receipt {
  /** What arrived, where that is less than was announced. */
  lines?: Line[];
  restock: boolean;
  toStoreCredit?: boolean;
  actor: Actor;
}

/** Without a submission, the workflow goes on from the row. */
export interface RequestInput<Submitted extends Submission> {
  id: string;
  submission?: Submitted;
}

/** Answers once the submission is stored or refused. */
export const submitted = defineUpdate<Outcome<unknown>, [null]>('submitted');
export const decided = defineSignal<[Decision]>('decided');
export const receiveReturn = defineUpdate<Outcome<unknown>, [Receipt]>('receiveReturn');

export type RequestKind = 'claim' | 'return';
export const requestWorkflowType = (kind: RequestKind): string => `${kind}Workflow`;
export const requestWorkflowId = (kind: RequestKind, id: string): string => `${kind}-${id}`;
