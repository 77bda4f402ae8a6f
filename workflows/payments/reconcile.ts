import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import type { Reconciled } from '../../shared/payments/messages.js';
import { problem, type Outcome } from '../../shared/problems.js';
import { local, ORDINARY } from '../steps.js';
import { sendDueReversals } from './run-payment.js';

const slow = proxyActivities<Activities>({
  ...ORDINARY,
  startToCloseTimeout: '45m',
  retry: { maximumAttempts: 3 },
});

/** Compares each gateway's lists with Pawl's books. A gateway that cannot be read does not keep the others from it. */
export async function reconcileWorkflow(): Promise<Outcome<Reconciled>> {
  const total = { checked: 0, voided: 0, differences: 0 };
  const problems = [];
  for (const method of await local.findReconciledMethods()) {
    const report = await slow.reconcileMethod(method).catch(() => undefined);
    await local.noteReconciliation(method, report !== undefined);
    if (!report) {
      problems.push(problem('PAYMENT_UNAVAILABLE', `The gateway of "${method}" could not be read.`));
      continue;
    }
    for (const ownerId of report.toReverse) await sendDueReversals(ownerId);
    for (const count of ['checked', 'voided', 'differences'] as const) total[count] += report[count];
  }
  return problems.length > 0 ? { problems } : { value: total };
}
