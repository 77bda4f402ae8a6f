import type { GraphQLSchema } from 'graphql';
import type { Engine } from '../shared/runtime/engine.js';
import { limitAnswerSize } from './limits/answer-size.js';
import { buildSchema } from './schema.js';

const built: Array<{ madeFrom: unknown[]; schema: GraphQLSchema }> = [];

/** Building one is most of an API's start, and a test process starts many. Resolvers get their engine from the context. */
export function servedSchema({ extensions, config: { PAWL_MAX_QUERY_COST: most } }: Engine): GraphQLSchema {
  const madeFrom = [most, ...extensions];
  const known = built.find(
    (one) =>
      one.madeFrom.length === madeFrom.length && one.madeFrom.every((part, at) => part === madeFrom[at]),
  );
  if (known) return known.schema;
  const schema = limitAnswerSize(buildSchema(extensions), most);
  built.push({ madeFrom, schema });
  return schema;
}
