import { defineSignal } from '@temporalio/workflow';
import type { StoredFraudVerdict } from '../strategies/fraud.js';

export const fraudVerdictArrived = defineSignal<[StoredFraudVerdict]>('fraudVerdictArrived');

export interface LateVerdictRequest {
  orderId: string;
  verdict: StoredFraudVerdict;
}
export const LATE_VERDICT_WORKFLOW = 'lateVerdictWorkflow';

export const FRAUD_REPORT_WORKFLOW = 'fraudReportWorkflow';
export const fraudReportWorkflowId = (feedbackId: string): string => `fraud-report-${feedbackId}`;
