import type { Caller } from '../../shared/auth/caller.js';
import { toOutcome, type Problem } from '../../shared/problems.js';
import type { RecurringPurchase } from '../../shared/recurring/input.js';
import { RECURRING_RUN_WORKFLOW, type Firing } from '../../shared/recurring/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { startOnce } from '../start-once.js';
import { checkPurchase } from './check-purchase.js';
import { claimDate, finishRun, prepareRun } from './runs.js';
import { syncSchedule } from './schedule.js';

export const recurringActivities = (engine: Engine) => ({
  checkRecurringPurchase: (channel: string, caller: Caller, purchase: RecurringPurchase) =>
    toOutcome(async () => checkPurchase(await openScope(engine, channel), caller, purchase)),

  syncRecurringSchedule: (id: string) => syncSchedule(engine, id),

  startRecurringRun: (firing: Required<Firing>) =>
    startOnce(engine, RECURRING_RUN_WORKFLOW, {
      workflowId: `recurring-run-${firing.runId}`,
      args: [firing],
    }),

  claimRecurringDate: (id: string, firing: string, scheduledAt: number) =>
    claimDate(engine, id, firing, scheduledAt),

  prepareRecurringRun: (runId: string) => prepareRun(engine, runId),

  finishRecurringRun: (id: string, runId: string, problems: Problem[]) =>
    finishRun(engine, id, runId, problems),
});
