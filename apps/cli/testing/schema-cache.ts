import type { GraphQLSchema } from 'graphql';
import { servedSchema } from '../../../api/served-schema.js';
import type { Setup } from '../process-setup.js';

const built: Array<{ madeFrom: unknown[]; schema: GraphQLSchema }> = [];

/** Building one is most of an API's start, and a test process starts many. */
export function cachedSchema(setup: Setup): GraphQLSchema {
  const madeFrom = [setup.config.PAWL_MAX_QUERY_COST, ...setup.extensions];
  const known = built.find(
    (one) =>
      one.madeFrom.length === madeFrom.length && one.madeFrom.every((part, at) => part === madeFrom[at]),
  );
  if (known) return known.schema;
  const schema = servedSchema(setup);
  built.push({ madeFrom, schema });
  return schema;
}
