import { ScheduleNotFoundError } from '@temporalio/client';
import { lockName } from '../../shared/db/database.js';
import type { ActiveChannel, StoreSettings } from '../../shared/db/store-settings.js';
import { qualified, type ExtensionRun } from '../../shared/extension-runs.js';
import type { Schedule } from '../../shared/extensions/work.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { GRPC, grpcCodeOf } from '../../shared/runtime/grpc.js';
import { providerAccess } from '../../shared/shipping/providers.js';

/** A schedule that an extension declares, in one channel. Without `everyMs` it must not exist. */
interface Slot {
  scheduleId: string;
  workflowType: string;
  run: ExtensionRun;
  everyMs?: number;
}

const prefixOf = ({ config }: Engine) => `${config.TEMPORAL_TASK_QUEUE}:extension:`;

function intervalOf(
  engine: Engine,
  settings: StoreSettings,
  channel: ActiveChannel,
  extension: string,
  schedule: Schedule,
) {
  const config = channel.extensions.get(extension);
  try {
    const minutes = Number(
      config && schedule.everyMinutes(config, providerAccess(engine, settings, channel, extension)),
    );
    return minutes > 0 && Number.isFinite(minutes) ? Math.ceil(minutes * 60) * 1000 : undefined;
  } catch (err) {
    engine.logger.error({ err, extension }, "A schedule's interval could not be worked out");
    return undefined;
  }
}

const slotsOf = (engine: Engine, settings: StoreSettings): Slot[] =>
  engine.extensions.flatMap(({ manifest: { name: extension }, schedules = {} }) =>
    Object.entries(schedules).flatMap(([name, schedule]) =>
      settings.channels.map((channel) => ({
        scheduleId: `${prefixOf(engine)}${qualified(extension, name)}:${channel.code}`,
        workflowType: qualified(extension, schedule.workflow),
        run: { origin: { channel: channel.code } },
        everyMs: intervalOf(engine, settings, channel, extension, schedule),
      })),
    ),
  );

export const extensionScheduleIds = async (engine: Engine): Promise<string[]> =>
  slotsOf(engine, await engine.settings.current(engine.db)).map(({ scheduleId }) => scheduleId);

export function unlessMissing(error: unknown): undefined {
  if (!(error instanceof ScheduleNotFoundError)) throw error;
}

async function bringInLine({ temporal, config }: Engine, { scheduleId, workflowType, run, everyMs }: Slot) {
  const handle = temporal.schedule.getHandle(scheduleId);
  if (!everyMs) return handle.delete().catch(unlessMissing);
  const taskQueue = config.TEMPORAL_TASK_QUEUE;
  const wanted = {
    spec: { intervals: [{ every: everyMs }] },
    action: { type: 'startWorkflow' as const, workflowType, workflowId: scheduleId, taskQueue, args: [run] },
  };
  const found = await handle.describe().catch(unlessMissing);
  if (!found) await temporal.schedule.create({ scheduleId, ...wanted });
  // Its state is kept, so one that an operator has paused stays paused.
  else if (found.spec.intervals?.[0]?.every !== everyMs || found.action.workflowType !== workflowType)
    await handle.update(({ state, policies }) => ({ state, policies, ...wanted }));
}

/** It goes through every recurring order's Schedule too, so no transaction may wait for it. */
async function listOwn(engine: Engine): Promise<string[]> {
  const ids: string[] = [];
  for await (const { scheduleId } of engine.temporal.schedule.list())
    if (scheduleId.startsWith(prefixOf(engine))) ids.push(scheduleId);
  return ids;
}

/**
 * Makes Temporal's Schedules match the settings. Only a starting worker drops those that it does not know,
 * because one that has run for a while may be the older half of a deployment.
 */
export async function syncSchedules(engine: Engine, { atStart = false } = {}): Promise<void> {
  if (!atStart && !engine.extensions.some(({ schedules }) => schedules)) return;
  try {
    const existing = atStart ? await listOwn(engine) : [];
    await engine.db.transactional(async (tx) => {
      // Taken before the settings are read, so the last to run has the newest.
      await lockName(tx, 'extension schedules');
      const slots = slotsOf(engine, await engine.settings.current(tx));
      for (const slot of slots) await bringInLine(engine, slot);
      for (const id of existing.filter((one) => !slots.some(({ scheduleId }) => scheduleId === one)))
        await engine.temporal.schedule.getHandle(id).delete().catch(unlessMissing);
    });
  } catch (error) {
    // A worker has warned at its start that this server has no Schedules.
    if (grpcCodeOf(error) !== GRPC.unimplemented) throw error;
  }
}

export const scheduleActivities = (engine: Engine) => ({
  syncExtensionSchedules: () => syncSchedules(engine),
});
