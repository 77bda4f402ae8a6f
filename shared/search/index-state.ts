import { sqlOn, type Db } from '../db/database.js';
import type { SearchState } from '../db/entities/index.js';
import { defaultOf } from '../db/store-settings.js';
import type { Scope } from '../runtime/scope.js';
import type { SearchIndexingStrategy } from '../strategies/search.js';

export interface ChosenEngine {
  strategy: SearchIndexingStrategy;
  /** In the default channel, whose settings the strategy is given. */
  scope: Scope;
  currencies: string[];
  /** What every document depends on. A build that was made for another cannot be searched. */
  signature: string;
}

export function chooseEngine({ engine, db, settings }: Omit<Scope, 'channel'>): ChosenEngine {
  const channel = defaultOf(settings.channels);
  const strategy = engine.strategies.resolve('searchIndexing', { channel })!;
  const currencies = [...new Set(settings.channels.map(({ currency }) => currency))].sort();
  const signature = [strategy.name, settings.compliance.version, ...currencies].join(' ');
  return { strategy, scope: { engine, db, settings, channel }, currencies, signature };
}

export async function readSearchState(db: Db): Promise<SearchState> {
  const [state] = await sqlOn(db)<SearchState>('select * from search_state');
  return state!;
}

/** Whether the engine has every change up to the revision. */
export const isCurrent = (
  { strategy, signature }: ChosenEngine,
  state: SearchState,
  revision = state.revision,
): boolean => !strategy.index || (state.live?.signature === signature && state.live.revision >= revision);
