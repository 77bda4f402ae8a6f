import { defineSignal } from '@temporalio/workflow';
import type { Actor } from '../auth/caller.js';
import type { Application, AskedChange, NewAccount } from './input.js';

/** Each is also the first half of its events' types. */
export type AccountRequestKind = 'registration' | 'account_change';
export type AccountRequestStatus = 'pending' | 'approved' | 'rejected' | 'withdrawn';

export type AccountSubmission = {
  fingerprint: string;
  channel: string;
  userId: string;
  message?: string;
} & ({ kind: 'registration'; application: Application } | { kind: 'account_change'; change: AskedChange });

export interface AccountDecision {
  /** Its outcome is stored under `decisionStepId`, where the sender waits for it. */
  id: string;
  status: Exclude<AccountRequestStatus, 'pending'>;
  /** The mutation, for the audit log. */
  action: string;
  actor: Actor;
  note?: string;
  account?: NewAccount;
  evenIfOutdated?: boolean;
}

/** Without a submission, the workflow goes on from the row. */
export interface AccountRequestInput {
  id: string;
  submission?: AccountSubmission;
}

export const accountRequestDecided = defineSignal<[AccountDecision]>('decided');

export const ACCOUNT_REQUEST_WORKFLOW = 'accountRequestWorkflow';
export const accountRequestWorkflowId = (id: string): string => `account-request-${id}`;
export const decisionStepId = (decisionId: string): string => `account-decision:${decisionId}`;
