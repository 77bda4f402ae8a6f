import { sqlOn } from '../../shared/db/database.js';
import type { SearchState } from '../../shared/db/entities/index.js';
import { ask } from '../../shared/runtime/scope.js';
import { filterSql, type EntryQuery } from '../../shared/search/entry-sql.js';
import { chooseEngine, isCurrent } from '../../shared/search/index-state.js';
import type { StrategyContext } from '../../shared/strategies/context.js';
import type {
  FacetCounts,
  SearchHits,
  SearchIndexingStrategy,
  SearchPage,
} from '../../shared/strategies/search.js';
import type { Context } from '../context.js';

const EXTERNAL_TIMEOUT_MS = 1000;
const POSTGRES_TIMEOUT_MS = 30_000;
const REST_AFTER_FAILURE_MS = 2000;

const restingUntil = new WeakMap<SearchIndexingStrategy, number>();

type Question<T> = (strategy: SearchIndexingStrategy, context: StrategyContext) => Promise<T>;

/** The store's engine for one request, with PostgreSQL behind it. */
export class Engines {
  constructor(
    private readonly context: Context,
    private readonly state: SearchState,
  ) {}

  search(query: EntryQuery, page: SearchPage): Promise<SearchHits & { servedBy: string }> {
    return this.#ask(query, async (strategy, context) => {
      const hits = await strategy.search(query, page, context);
      if (strategy !== this.#postgres) await this.#assertPermitted(query, hits.ids);
      return { ...hits, servedBy: strategy.name };
    });
  }

  facets(query: EntryQuery): Promise<FacetCounts> {
    return this.#ask(query, (strategy, context) => strategy.facets(query, context));
  }

  get #postgres(): SearchIndexingStrategy {
    return this.context.engine.strategies.resolveAll('searchIndexing')[0]!;
  }

  async #ask<T>(query: EntryQuery, question: Question<T>): Promise<T> {
    const chosen = chooseEngine(this.context);
    const { strategy, scope } = chosen;
    const postgres = this.#postgres;
    const isForPostgres = strategy === postgres || query.includeDisabled || query.fragment !== undefined;
    if (!isForPostgres && isCurrent(chosen, this.state) && Date.now() >= (restingUntil.get(strategy) ?? 0)) {
      try {
        return await ask(scope, strategy, (context) => question(strategy, context), {
          timeoutMs: EXTERNAL_TIMEOUT_MS,
        });
      } catch (err) {
        restingUntil.set(strategy, Date.now() + REST_AFTER_FAILURE_MS);
        scope.engine.logger.warn({ err, strategy: strategy.name }, 'Search fell back to PostgreSQL');
      }
    }
    return ask(scope, postgres, (context) => question(postgres, context), { timeoutMs: POSTGRES_TIMEOUT_MS });
  }

  /** An index that was restored from a backup, or is replaying its log, is behind without our knowing. */
  async #assertPermitted(query: EntryQuery, ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    const { sql, parameters } = filterSql(query);
    const permitted = await sqlOn(this.context.db)(
      `select 1 from search_entry where product_id in (?) and ${sql}`,
      [ids, ...parameters],
    );
    if (permitted.length !== ids.length) throw new Error('The index gave a product that the query rules out');
  }
}
