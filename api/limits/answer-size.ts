import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  type GraphQLSchema,
} from 'graphql';
import { fieldRules } from '../access.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';
import { entryWidths } from './measure.js';

/** The cost guesses at the length of a list without pages, so each list is counted again as it is read. */
export function limitAnswerSize(schema: GraphQLSchema, most: number): GraphQLSchema {
  const sizes = new WeakMap<Context, number>();
  for (const { field } of fieldRules(schema)) {
    if (!isListType(getNullableType(field.type)) || isLeafType(getNamedType(field.type))) continue;
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (source, args, context, info) => {
      function counted(list: unknown): unknown {
        if (!Array.isArray(list)) return list;
        const size = (sizes.get(context) ?? 0) + list.length * (entryWidths.get(info.fieldNodes[0]!) ?? 1);
        sizes.set(context, size);
        if (size <= most) return list;
        throw apiError(
          'BAD_REQUEST',
          `The answer has more than ${most} values. Ask for smaller pages. The limit is the setting PAWL_MAX_QUERY_COST.`,
        );
      }
      const result = resolve(source, args, context, info);
      return result instanceof Promise ? result.then(counted) : counted(result);
    };
  }
  return schema;
}
