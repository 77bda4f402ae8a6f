import { setTimeout as sleep } from 'node:timers/promises';
import { SearchState } from '../../shared/db/entities/index.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { chooseEngine, isCurrent, readSearchState } from '../../shared/search/index-state.js';
import { INDEXING_WORKFLOW, indexingWanted, indexingWorkflowId } from '../../shared/search/messages.js';
import type { Handler } from '../commands/context.js';
import { advanceIndex } from './advance.js';
import { repriceEntries } from './entries.js';

const WAIT_AT_MOST_MS = 10_000;

const engineNow = async (engine: Engine) =>
  chooseEngine({ engine, db: engine.db, settings: await engine.settings.current(engine.db) });

/** False where the store has no external index, and so nothing was started. */
export async function startIndexing(engine: Engine): Promise<boolean> {
  if (!(await engineNow(engine)).strategy.index) return false;
  const taskQueue = engine.config.TEMPORAL_TASK_QUEUE;
  await engine.temporal.workflow.signalWithStart(INDEXING_WORKFLOW, {
    workflowId: indexingWorkflowId(taskQueue),
    taskQueue,
    signal: indexingWanted,
  });
  return true;
}

export const reindexSearch: Handler<'reindexSearch'> = async ({ tx }) => {
  await tx.execute('update search_state set requests = requests + 1');
};

export const searchActivities = (engine: Engine) => ({
  startIndexing: () => startIndexing(engine),
  repriceEntries: () => engine.db.transactional((tx) => repriceEntries(engine, tx)),

  async advanceIndex() {
    try {
      return await engine.db.transactional((tx) => advanceIndex(engine, tx));
    } catch (error) {
      await engine.db.nativeUpdate(SearchState, { failing: false }, { failing: true });
      throw error;
    }
  },

  /** Giving up is safe: until the index has the change, PostgreSQL answers in its place. */
  async awaitIndex(): Promise<void> {
    const { revision } = await readSearchState(engine.db);
    for (const deadline = Date.now() + WAIT_AT_MOST_MS; Date.now() < deadline; await sleep(25)) {
      const state = await readSearchState(engine.db);
      if (state.failing || isCurrent(await engineNow(engine), state, revision)) return;
    }
  },
});
