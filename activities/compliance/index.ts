import { setTimeout as sleep } from 'node:timers/promises';
import {
  COMPLIANCE_REBUILD_WORKFLOW,
  rebuildWanted,
  rebuildWorkflowId,
} from '../../shared/compliance/messages.js';
import { sqlOn } from '../../shared/db/database.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { beginBuild, buildPage, publishBuild } from './rebuild.js';
import { askForRebuild } from './save-rules.js';

const WAIT_AT_MOST_MS = 45_000;

async function versions({ db }: Engine) {
  const [row] = await sqlOn(db)<{ wanted: number; published: number }>(
    "select rules_version as wanted, (published ->> 'version')::int as published from compliance_state",
  );
  return row!;
}

export const complianceActivities = (engine: Engine) => ({
  /** Starts the rebuild that is owed, if one is, and gives the version that it will publish. */
  async startOwedRebuild(): Promise<number | null> {
    const { wanted, published } = await versions(engine);
    if (published >= wanted) return null;
    const taskQueue = engine.config.TEMPORAL_TASK_QUEUE;
    await engine.temporal.workflow.signalWithStart(COMPLIANCE_REBUILD_WORKFLOW, {
      workflowId: rebuildWorkflowId(taskQueue),
      taskQueue,
      signal: rebuildWanted,
    });
    return wanted;
  },

  /** False where it is still not published after a while. */
  async awaitEdition(version: number): Promise<boolean> {
    for (const deadline = Date.now() + WAIT_AT_MOST_MS; Date.now() < deadline; await sleep(50)) {
      if ((await versions(engine)).published >= version) return true;
    }
    return false;
  },

  askForFullRebuild: () => askForRebuild(engine.db, { full: true }),
  beginBuild: () => engine.db.transactional((tx) => beginBuild(engine, tx)),
  buildPage: (after: string) => engine.db.transactional((tx) => buildPage(engine, tx, after)),
  publishBuild: (version: number) => engine.db.transactional((tx) => publishBuild(tx, version)),
});
