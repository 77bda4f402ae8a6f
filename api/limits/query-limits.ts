import {
  getOperationAST,
  type DocumentNode,
  type ExecutionArgs,
  type GraphQLSchema,
  type Source,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { LRUCache } from 'lru-cache';
import { isNestedTooDeeply, MAX_NESTING } from '../../shared/input/nesting.js';
import type { Config } from '../../shared/runtime/config.js';
import { totalOf } from './cost.js';
import { measure, operationCosts } from './measure.js';
import { parseWithin } from './parse.js';
import { pastLimit } from './refusal.js';

/** Yoga's own cache counts queries, whatever their length. This counts their characters. */
export const queryCache = <Value extends object>() =>
  new LRUCache<string, Value>({
    max: 2000,
    maxSize: 2_000_000,
    maxEntrySize: 100_000,
    sizeCalculation: (_value, query) => query.length + 1,
  });

/** A document is measured as it is parsed: before it is validated, and once for as long as it is cached. */
export function queryLimits(schema: GraphQLSchema, config: Config): Plugin {
  function parseAndMeasure(query: string | Source): DocumentNode {
    const document = parseWithin(
      typeof query === 'string' ? query : query.body,
      config.PAWL_MAX_QUERY_TOKENS,
    );
    measure(schema, config, document);
    return document;
  }

  return {
    onParse: ({ setParseFn }) => setParseFn(parseAndMeasure),
    onExecute({ args }) {
      const { document, operationName, variableValues } = args as ExecutionArgs;
      if (isNestedTooDeeply(variableValues))
        throw pastLimit(`The variables have a depth of more than ${MAX_NESTING}.`);
      const operation = getOperationAST(document, operationName);
      const cost = operation ? totalOf(operationCosts.get(operation)!, operation, variableValues ?? {}) : 0;
      if (cost > config.PAWL_MAX_QUERY_COST)
        throw pastLimit(
          `The query has a cost of ${cost}, which is more than ${config.PAWL_MAX_QUERY_COST}. Ask for smaller pages or fewer fields.`,
          'PAWL_MAX_QUERY_COST',
        );
    },
  };
}
