import { defineSearchAttributeKey } from '@temporalio/common';
import { CancellationScope, ChildWorkflowFailure, executeChild, workflowInfo } from '@temporalio/workflow';
import {
  CHECKOUT_WORKFLOW,
  checkoutWorkflowId,
  type CheckoutRequest,
  type CheckoutWorkflow,
} from '../../shared/checkout/messages.js';
import { problem, type Problem } from '../../shared/problems.js';
import type { Firing } from '../../shared/recurring/messages.js';
import { CHANNEL } from '../../shared/search-attributes.js';
import { local, ordinary } from '../steps.js';

const SCHEDULED_AT = defineSearchAttributeKey('TemporalScheduledStartTime', 'DATETIME');

function claimDate(id: string): Promise<string | null> {
  const { workflowId, typedSearchAttributes, startTime } = workflowInfo();
  return local.claimRecurringDate(
    id,
    workflowId,
    (typedSearchAttributes.get(SCHEDULED_AT) ?? startTime).getTime(),
  );
}

async function checkOut(request: CheckoutRequest): Promise<Problem[]> {
  try {
    const { problems = [] } = await executeChild<CheckoutWorkflow>(CHECKOUT_WORKFLOW, {
      workflowId: checkoutWorkflowId(request.id),
      parentClosePolicy: 'ABANDON',
      args: [request],
      memo: { fingerprint: request.fingerprint },
      typedSearchAttributes: [{ key: CHANNEL, value: request.channel }],
    });
    return problems;
  } catch (error) {
    if (!(error instanceof ChildWorkflowFailure)) throw error;
    return [problem('INTERRUPTED', 'The store stopped this checkout.')];
  }
}

async function run(id: string, runId: string): Promise<void> {
  const prepared = await local.prepareRecurringRun(runId);
  if (prepared)
    await local.finishRecurringRun(id, runId, prepared.problems ?? (await checkOut(prepared.value)));
}

/** One firing of a recurring order. To stop it, cancel its checkout: a claimed date must get its outcome. */
export const recurringRunWorkflow = ({ id, runId: asked }: Firing): Promise<void> =>
  CancellationScope.nonCancellable(async () => {
    const runId = asked ?? (await claimDate(id));
    if (runId) await run(id, runId);
    await ordinary.syncRecurringSchedule(id);
  });
