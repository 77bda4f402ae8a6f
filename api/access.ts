import {
  defaultFieldResolver,
  getDirectiveValues,
  isIntrospectionType,
  isObjectType,
  type DirectiveNode,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';
import type { Caller } from '../shared/auth/caller.js';
import { holds } from '../shared/auth/permissions.js';
import { isStorable } from '../shared/input/fields.js';
import type { Context } from './context.js';
import { apiError } from './errors.js';

const RULES = ['public', 'signedIn', 'staff', 'viaParent'] as const;

interface AccessRule {
  name: (typeof RULES)[number];
  permission?: string;
}

function requireSignIn(caller: Caller): asserts caller is Caller & { userId: string; email: string } {
  if (!caller.userId)
    throw apiError('UNAUTHENTICATED', 'Sign in, and send the token as "Authorization: Bearer <token>".');
}

export function requirePermission(caller: Caller, permission: string): void {
  requireSignIn(caller);
  if (!holds(caller.permissions, permission))
    throw apiError('FORBIDDEN', `This needs the permission ${permission}.`);
}

/** Gives the caller's id. */
export function requireStaff({ caller }: Context): string {
  requireSignIn(caller);
  if (caller.kind !== 'staff') throw apiError('FORBIDDEN', 'This is only for staff.');
  return caller.userId;
}

export function ruleOn(
  schema: GraphQLSchema,
  node?: { directives?: readonly DirectiveNode[] } | null,
): AccessRule | undefined {
  for (const name of RULES) {
    const values = node && getDirectiveValues(schema.getDirective(name)!, node);
    if (values) return { name, permission: values.permission as string | undefined };
  }
  return undefined;
}

/** Every field with its rule: its own, or else its type's. Queries and mutations must each have their own. */
export function* fieldRules(schema: GraphQLSchema) {
  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    const isRoot = roots.includes(type);
    for (const field of Object.values(type.getFields()) as Array<GraphQLField<unknown, Context>>) {
      const rule = ruleOn(schema, field.astNode) ?? (isRoot ? undefined : ruleOn(schema, type.astNode));
      yield { type, field, rule: isRoot && rule?.name === 'viaParent' ? undefined : rule };
    }
  }
}

function checkFirst(
  field: GraphQLField<unknown, Context>,
  check: (caller: Caller, args: object) => void,
): void {
  const resolve = field.resolve ?? defaultFieldResolver;
  field.resolve = (source, args: object, context, info) => {
    check(context.caller, args);
    return resolve(source, args, context, info);
  };
}

function assertStorable(_caller: Caller, args: object): void {
  const bad = Object.entries(args).find(([, value]) => typeof value === 'string' && !isStorable(value));
  if (bad) throw apiError('BAD_REQUEST', `${bad[0]} holds a character that cannot be stored.`);
}

export function assertRule(
  fieldName: string,
  rule: AccessRule | undefined,
  permissions: Record<string, string>,
): asserts rule {
  if (!rule) throw new Error(`${fieldName} declares no access rule`);
  if (rule.permission !== undefined && !Object.hasOwn(permissions, rule.permission))
    throw new Error(`${fieldName} needs ${rule.permission}, which is no permission`);
}

/** Puts each field's rule in front of its resolver. A field without one keeps the API from starting. */
export function enforceAccess(schema: GraphQLSchema, permissions: Record<string, string>): GraphQLSchema {
  for (const { type, field, rule } of fieldRules(schema)) {
    assertRule(`${type.name}.${field.name}`, rule, permissions);
    // A mutation's arguments go through its input schema instead.
    if (field.args.length > 0 && type !== schema.getMutationType()) checkFirst(field, assertStorable);

    const { permission } = rule;
    if (rule.name === 'signedIn') checkFirst(field, requireSignIn);
    if (permission !== undefined) checkFirst(field, (caller) => requirePermission(caller, permission));
  }
  return schema;
}
