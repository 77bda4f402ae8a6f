import { lockName, sqlOn, type Db } from '../../shared/db/database.js';
import { SearchEntry, SearchState, type BuildState } from '../../shared/db/entities/index.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { ask } from '../../shared/runtime/scope.js';
import { visibleGroups } from '../../shared/search/groups.js';
import { chooseEngine, readSearchState, type ChosenEngine } from '../../shared/search/index-state.js';
import type { IndexProgress } from '../../shared/search/messages.js';
import type { StrategyContext } from '../../shared/strategies/context.js';
import { readDocuments } from './documents.js';

const PAGE_SIZE = 1000;
const CALL_TIMEOUT_MS = 30_000;

export interface Step {
  finished: boolean;
  progress: IndexProgress | null;
}

const call = <T>({ scope, strategy }: ChosenEngine, work: (context: StrategyContext) => Promise<T>) =>
  ask(scope, strategy, work, { timeoutMs: CALL_TIMEOUT_MS });

/** Sends the next entries in the order they were saved, so one that is saved again meanwhile is simply met again. */
async function writePage(chosen: ChosenEngine, build: BuildState, revision: number): Promise<BuildState> {
  const { db, settings } = chosen.scope;
  const entries = await sqlOn(db)<{ id: string; revision: number; position: number; matches: string }>(
    `select product_id as id, revision, position, matches from search_entry
     where (revision, position) > (?, ?) order by revision, position limit ?`,
    [...build.cursor, PAGE_SIZE],
  );
  const matches = new Map(entries.map((entry) => [entry.id, entry.matches]));
  const documents = (await readDocuments(db, [...matches.keys()])).map(
    ({ name: _name, staffWords: _staff, repriceAt: _at, ...document }) => {
      const slots = [...matches.get(document.id)!.matchAll(/1/g)].map(({ index }) => index);
      return { ...document, slots, visibleGroups: visibleGroups(settings.compliance, slots) };
    },
  );
  const last = entries.at(-1);
  if (last) await call(chosen, (context) => chosen.strategy.index!.write(build, documents, context));
  return {
    ...build,
    cursor: last ? [last.revision, last.position] : build.cursor,
    revision: entries.length < PAGE_SIZE ? revision : build.revision,
    written: build.written + entries.length,
  };
}

/** Takes the external index one step toward the store. Its place is in PostgreSQL, so any worker can take the next. */
export async function advanceIndex(engine: Engine, tx: Db): Promise<Step> {
  // Keeps a late try from overwriting what its retry wrote. No save takes this lock.
  await lockName(tx, 'search index');
  const chosen = chooseEngine({ engine, db: tx, settings: await engine.settings.current(tx) });
  const {
    signature,
    currencies,
    strategy: { index },
  } = chosen;
  if (!index) return { finished: true, progress: null };

  const { revision, requests, builds, live, building } = await readSearchState(tx);
  const save = (changes: object) => tx.nativeUpdate(SearchState, {}, { ...changes, failing: false });
  const isUsable = async (build: BuildState) =>
    build.signature === signature && (await call(chosen, (context) => index.exists(build, context)));
  const underWay = async (done: number): Promise<Step> => {
    const total = await tx.count(SearchEntry);
    return { finished: false, progress: { done: Math.min(done, total), total } };
  };

  if (!building && live?.request === requests && (await isUsable(live))) {
    const next = await writePage(chosen, live, revision);
    await save({ live: next });
    return { finished: next.revision === revision, progress: null };
  }
  if (building && (await isUsable(building))) {
    const next = await writePage(chosen, building, revision);
    const isWhole = next.revision === revision;
    if (isWhole) await call(chosen, (context) => index.publish(next, context));
    await save(isWhole ? { live: next, building: null } : { building: next });
    return isWhole ? { finished: next.request === requests, progress: null } : underWay(next.written);
  }
  const build: BuildState = {
    number: builds + 1,
    currencies,
    signature,
    request: requests,
    cursor: [0, 0],
    revision: -1,
    written: 0,
  };
  await call(chosen, (context) => index.create(build, context));
  await save({ builds: build.number, building: build, live: live && (await isUsable(live)) ? live : null });
  return underWay(0);
}
