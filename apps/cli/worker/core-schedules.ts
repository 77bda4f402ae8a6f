import { ScheduleAlreadyRunning } from '@temporalio/client';
import { NIGHTLY_REBUILD_WORKFLOW } from '../../../shared/compliance/messages.js';
import { RECONCILE_WORKFLOW } from '../../../shared/payments/messages.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { GRPC, grpcCodeOf } from '../../../shared/runtime/grpc.js';
import { SEARCH_UPKEEP_WORKFLOW } from '../../../shared/search/messages.js';

// Intervals count from midnight UTC, so the offset puts the rebuild in the American night.
const SCHEDULES = [
  { name: 'housekeeping', workflowType: 'housekeepingWorkflow', every: '1 day' },
  { name: 'reconciliation', workflowType: RECONCILE_WORKFLOW, every: '1 hour' },
  { name: 'nightly-rebuild', workflowType: NIGHTLY_REBUILD_WORKFLOW, every: '1 day', offset: '8 hours' },
  { name: 'search-upkeep', workflowType: SEARCH_UPKEEP_WORKFLOW, every: '5 minutes' },
] as const;

export const coreScheduleIds = (taskQueue: string): string[] =>
  SCHEDULES.map(({ name }) => `${taskQueue}-${name}`);

export function unlessRunning(error: unknown): void {
  if (!(error instanceof ScheduleAlreadyRunning)) throw error;
}

/** Those that exist stay as they are, so one that an operator has paused stays paused. */
export async function addCoreSchedules({ temporal, config, logger }: Engine): Promise<void> {
  const taskQueue = config.TEMPORAL_TASK_QUEUE;
  try {
    for (const { name, workflowType, ...interval } of SCHEDULES) {
      const scheduleId = `${taskQueue}-${name}`;
      const action = { type: 'startWorkflow', workflowType, workflowId: scheduleId, taskQueue } as const;
      await temporal.schedule
        .create({ scheduleId, spec: { intervals: [interval] }, action })
        .catch(unlessRunning);
    }
  } catch (error) {
    if (grpcCodeOf(error) !== GRPC.unimplemented) throw error;
    logger.warn('This Temporal server has no Schedules, so no recurring work will run');
  }
}
