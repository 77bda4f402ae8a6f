import { extensionScheduleIds, unlessMissing } from '../../../activities/extensions/schedules.js';
import { syncSchedule } from '../../../activities/recurring/schedule.js';
import { RecurringOrder } from '../../../shared/db/entities/index.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { coreScheduleIds, unlessRunning } from '../worker/core-schedules.js';

/**
 * A Schedule hands each run the last one's result, which no update clears. Should this be cut short between its
 * two steps, the next worker to start makes the Schedule again.
 */
async function recreate({ temporal }: Engine, scheduleId: string): Promise<void> {
  const handle = temporal.schedule.getHandle(scheduleId);
  const found = await handle.describe().catch(unlessMissing);
  if (!found) return;
  const { spec, action, policies, state } = found;
  await handle.delete().catch(unlessMissing);
  await temporal.schedule.create({ scheduleId, spec, action, policies, state }).catch(unlessRunning);
}

/** Schedules never end, so what they hold is written again with PAWL_SECRET. */
export async function resealSchedules(engine: Engine): Promise<void> {
  const { config, db } = engine;
  for (const id of [...coreScheduleIds(config.TEMPORAL_TASK_QUEUE), ...(await extensionScheduleIds(engine))])
    await recreate(engine, id);
  // Their runs may overlap, and such a Schedule hands on no result.
  for (const { id } of await db.find(RecurringOrder, { status: { $ne: 'CANCELLED' } }, { fields: ['id'] }))
    await syncSchedule(engine, id);
}
