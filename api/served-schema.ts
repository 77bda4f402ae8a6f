import type { GraphQLSchema } from 'graphql';
import type { Engine } from '../shared/runtime/engine.js';
import { limitAnswerSize } from './limits/answer-size.js';
import { buildSchema } from './schema.js';

/** Resolvers get their engine from the context, so one schema can serve several. */
export const servedSchema = ({ extensions, config }: Pick<Engine, 'extensions' | 'config'>): GraphQLSchema =>
  limitAnswerSize(buildSchema(extensions), config.PAWL_MAX_QUERY_COST);
