import { setTimeout as sleep } from 'node:timers/promises';
import { sqlOn } from '../../../shared/db/database.js';
import { SecretInUse } from '../../../shared/db/entities/index.js';
import type { Engine } from '../../../shared/runtime/engine.js';
import { sessionLabel } from '../engine.js';
import { resealSchedules } from './schedules.js';
import { resealTables } from './tables.js';
import { oldWorkflows, type OldWorkflow } from './workflows.js';

/** How far Temporal's list of workflows may lag. */
const LIST_LAG_MS = 5000;

export interface Rekeying {
  rows: number;
  /** What still needs a fallback secret. With nothing here, they can go. */
  obstacles: string[];
}

async function hasOtherProcesses({ db, keys }: Engine): Promise<boolean> {
  const sessions = await sqlOn(db)(
    `select from pg_stat_activity
     where datname = current_database() and application_name like ? and application_name not like ?`,
    [`%${sessionLabel('')}%`, `%${sessionLabel(keys.secretIds[0])}`],
  );
  return sessions.length > 0;
}

const byType = (workflows: OldWorkflow[]) =>
  [...new Set(workflows.map(({ type }) => type))].sort().map((type) => {
    const ids = workflows.filter((one) => one.type === type).map(({ workflowId }) => workflowId);
    return `${ids.length} running ${type}, such as ${ids[0]}`;
  });

/** Moves all that can be moved to PAWL_SECRET. Once nothing needs the others, processes may start without them. */
export async function rekey(engine: Engine, listLagMs = LIST_LAG_MS): Promise<Rekeying> {
  if (await hasOtherProcesses(engine))
    return { rows: 0, obstacles: ['a running process with another PAWL_SECRET, so nothing was changed'] };

  const rows = await resealTables(engine);
  await resealSchedules(engine);
  await sleep(listLagMs);
  const obstacles = byType(await oldWorkflows(engine));
  if (obstacles.length > 0) return { rows, obstacles };

  // A workflow that has ended meanwhile may have stored an old text.
  const late = await resealTables(engine);
  await engine.db.nativeDelete(SecretInUse, { id: { $ne: engine.keys.secretIds[0] } });
  return { rows: rows + late, obstacles };
}
