import {
  FRAUD_REPORT_WORKFLOW,
  fraudReportWorkflowId,
  type LateVerdictRequest,
} from '../../shared/fraud/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { StoredFraudVerdict } from '../../shared/strategies/fraud.js';
import { startOnce } from '../start-once.js';
import { passOnVerdict, recordLateVerdict } from './late-verdicts.js';
import { giveUpFraudReport, sendFraudReport } from './report.js';

export const fraudActivities = (engine: Engine) => ({
  passOnVerdict: (request: LateVerdictRequest) => passOnVerdict(engine, request),
  recordLateVerdict: (orderId: string, verdict: StoredFraudVerdict) =>
    recordLateVerdict(engine, orderId, verdict),

  startFraudReport: (id: string) =>
    startOnce(engine, FRAUD_REPORT_WORKFLOW, { workflowId: fraudReportWorkflowId(id), args: [id] }),
  sendFraudReport: (id: string) => sendFraudReport(engine, id),
  giveUpFraudReport: (id: string) => giveUpFraudReport(engine.db, id),
});
