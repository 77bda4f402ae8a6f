import {
  assertValidSchema,
  defaultFieldResolver,
  extendSchema,
  isObjectType,
  isTypeExtensionNode,
  Kind,
  parse,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import { knownPermissions } from '../../shared/extensions/activate.js';
import { callContext } from '../../shared/extensions/call-context.js';
import type { Resolver } from '../../shared/extensions/calls.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { faultyExtension } from '../../shared/extensions/faulty.js';
import { toOutcome } from '../../shared/problems.js';
import { extensionCounters } from '../../shared/rates/counters.js';
import { assertRule, fieldRules, ruleOn } from '../access.js';
import type { Context } from '../context.js';
import { apiError, withProblems } from '../errors.js';
import { limitRate } from '../limits/rates.js';
import { runExtensionCommand } from './run-command.js';
import { workflowCalls } from './workflow-calls.js';

const resolverOf =
  (extension: Extension, resolve?: Resolver): GraphQLFieldResolver<unknown, Context> =>
  async (parent, args: Record<string, unknown>, context, info) => {
    const isOff = !context.channel.extensions.has(extension.manifest.name);
    if (isOff && extension.graphql?.nullWhenOff?.includes(`${info.parentType.name}.${info.fieldName}`))
      return null;
    const { value, problems } = await toOutcome(() => {
      const call = callContext(context, context.caller, extension.manifest.name);
      if (!resolve) return defaultFieldResolver(parent, args, undefined, info);
      return resolve(parent, args, {
        ...call,
        device: context.device,
        limitRate: (what) =>
          limitRate(
            context.engine,
            extensionCounters(context.engine, context.caller, context.device.ip, what),
          ),
        ...workflowCalls(context.engine, extension, { channel: context.channel.code }),
        run: (command, input) => withProblems(() => runExtensionCommand(context, extension, command, input)),
      });
    });
    // Not every field's type has a place for problems.
    if (problems) {
      const code = problems[0]?.code === 'RATE_LIMITED' ? 'RATE_LIMITED' : 'BAD_REQUEST';
      throw apiError(code, problems.map(({ message }) => message).join(' '));
    }
    return value;
  };

/** Unlike a merge of type definitions, `extendSchema` refuses to replace a type or field that exists. */
function extended(base: GraphQLSchema, typeDefs: string): GraphQLSchema {
  const document = parse(typeDefs);
  for (const node of document.definitions) {
    if (isTypeExtensionNode(node) && node.kind !== Kind.OBJECT_TYPE_EXTENSION)
      throw new Error(`${node.name.value} is no object type, so it cannot be extended`);
  }
  const schema = extendSchema(base, document);
  assertValidSchema(schema);
  return schema;
}

function addFields(base: GraphQLSchema, extension: Extension): GraphQLSchema {
  if (!extension.graphql) return base;
  const { typeDefs, resolvers = {} } = extension.graphql;
  const schema = extended(base, typeDefs);
  const unused = new Map<string, Resolver>(
    Object.entries(resolvers).flatMap(([type, fields]) =>
      Object.entries(fields).map(([field, resolve]) => [`${type}.${field}`, resolve] as const),
    ),
  );
  const permissions = knownPermissions([extension]);
  for (const { type, field, rule } of fieldRules(schema)) {
    const name = `${type.name}.${field.name}`;
    const before = base.getType(type.name);
    if (isObjectType(before) && field.name in before.getFields()) continue;
    // The rule of someone else's type was chosen without this field in mind.
    assertRule(name, before && !ruleOn(schema, field.astNode) ? undefined : rule, permissions);
    const resolve = unused.get(name);
    if (!resolve && (type === schema.getQueryType() || type === schema.getMutationType()))
      throw new Error(`${name} has no resolver`);
    if (resolve || before) field.resolve = resolverOf(extension, resolve);
    unused.delete(name);
  }
  const [stray] = unused.keys();
  if (stray) throw new Error(`it has a resolver for ${stray}, which its typeDefs do not add`);
  return schema;
}

/** Adds the fields of every installed extension. Whether one is on is a matter for each request. */
export const withExtensionFields = (core: GraphQLSchema, extensions: Extension[]): GraphQLSchema =>
  extensions.reduce((schema, extension) => {
    try {
      return addFields(schema, extension);
    } catch (error) {
      throw faultyExtension(`add the GraphQL of the extension ${extension.manifest.name}`, error);
    }
  }, core);
