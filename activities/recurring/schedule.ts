import { MONTHS, ScheduleNotFoundError, type CalendarSpec, type ScheduleOptions } from '@temporalio/client';
import type { RecurringOrder } from '../../shared/db/entities/index.js';
import { datesFrom, dueAt } from '../../shared/recurring/cadence.js';
import { RECURRING_RUN_WORKFLOW, recurringScheduleId, type Firing } from '../../shared/recurring/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { lockRecurringOrder } from './rows.js';

/** More than one, so that a run which an operator terminates does not end the series. */
const DATES_AHEAD = 6;
const DEADLINE_MS = 10_000;

const calendarOf = (instant: Date): CalendarSpec => ({
  year: instant.getUTCFullYear(),
  month: MONTHS[instant.getUTCMonth()],
  dayOfMonth: instant.getUTCDate(),
  hour: instant.getUTCHours(),
  minute: instant.getUTCMinutes(),
});

/** A Schedule's own rules know neither "the last of the month" nor intervals in local time, so it is given the dates. */
const scheduleOf = ({ id, cadence, nextDate, status }: RecurringOrder, taskQueue: string) =>
  ({
    spec: {
      calendars: datesFrom(cadence, nextDate, DATES_AHEAD).map((day) =>
        calendarOf(new Date(dueAt(cadence, day))),
      ),
    },
    action: {
      type: 'startWorkflow',
      workflowType: RECURRING_RUN_WORKFLOW,
      workflowId: recurringScheduleId(id),
      taskQueue,
      args: [{ id } satisfies Firing],
    },
    // The row turns away a firing that is not due, so none need be dropped here.
    policies: { overlap: 'ALLOW_ALL', catchupWindow: '365 days' },
    state: { paused: status === 'PAUSED' },
  }) satisfies Omit<ScheduleOptions, 'scheduleId'>;

async function writeSchedule({ temporal, config }: Engine, row: RecurringOrder): Promise<void> {
  const scheduleId = recurringScheduleId(row.id);
  const handle = temporal.schedule.getHandle(scheduleId);
  const wanted = scheduleOf(row, config.TEMPORAL_TASK_QUEUE);
  try {
    await (row.status === 'CANCELLED' ? handle.delete() : handle.update(() => wanted));
  } catch (error) {
    if (!(error instanceof ScheduleNotFoundError)) throw error;
    if (row.status !== 'CANCELLED') await temporal.schedule.create({ scheduleId, ...wanted });
  }
  // A Schedule ignores a time that had passed when it was told of it, such as that of a first date of today.
  if (row.status === 'ACTIVE' && dueAt(row.cadence, row.nextDate) <= Date.now())
    await handle.trigger('ALLOW_ALL');
}

/** Makes the Schedule match the row. It holds the row meanwhile, so an older state cannot overwrite a newer one. */
export const syncSchedule = (engine: Engine, id: string): Promise<void> =>
  engine.db.transactional(async (tx) => {
    const row = await lockRecurringOrder(tx, id);
    await engine.temporal.withDeadline(Date.now() + DEADLINE_MS, () => writeSchedule(engine, row));
  });
