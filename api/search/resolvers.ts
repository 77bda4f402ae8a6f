import { chooseEngine, isCurrent, readSearchState } from '../../shared/search/index-state.js';
import { indexingProgress, indexingWorkflowId } from '../../shared/search/messages.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { pageOf } from '../paging.js';
import { runCommand, START_DEADLINE_MS } from '../workflows.js';
import { describeFacets } from './facets.js';
import { findProducts, suggestNames } from './find.js';

async function indexStatus(context: Context) {
  const { temporal, config } = context.engine;
  const chosen = chooseEngine(context);
  const state = await readSearchState(context.db);
  const { live, building, requests, failing } = state;
  const isExternal = Boolean(chosen.strategy.index);
  const rebuilding =
    isExternal && (Boolean(building) || live?.signature !== chosen.signature || live.request < requests);
  const workflowId = indexingWorkflowId(config.TEMPORAL_TASK_QUEUE);
  const askWorkflow = () => temporal.workflow.getHandle(workflowId).query(indexingProgress);
  const progress = rebuilding
    ? await temporal.withDeadline(Date.now() + START_DEADLINE_MS, askWorkflow).catch(() => undefined)
    : undefined;
  return {
    engine: chosen.strategy.name,
    current: isCurrent(chosen, state),
    failing: isExternal && failing,
    rebuilding,
    workflowId,
    ...progress,
  };
}

export const searchResolvers: Resolvers = {
  Query: {
    products: (_root, args, context) => findProducts(context, args, pageOf(args)),
    searchSuggestions: (_root, { search, limit }, context) => suggestNames(context, search, limit),
    searchIndex: (_root, _args, context) => indexStatus(context),
  },
  Mutation: {
    reindexSearch: (_root, _args, context) => withProblems(() => runCommand(context, 'reindexSearch', {})),
  },
  ProductPage: {
    products: (found) => found.readProducts(),
    facets: async (found, _args, context) => describeFacets(context, await found.countFacets()),
  },
};
