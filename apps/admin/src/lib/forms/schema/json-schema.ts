export interface JsonSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  format?: string;
  default?: unknown;
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema;
  secret?: boolean;
}

export type Config = Record<string, unknown>;

/** The choices of an enum, in whichever way the schema lists them. */
export function choicesOf(schema: JsonSchema): unknown[] | undefined {
  if ('const' in schema) return [schema.const];
  const branches = (schema.anyOf ?? schema.oneOf)?.map(choicesOf);
  return schema.enum ?? (branches?.every(Boolean) ? branches.flat() : undefined);
}

/** One branch of a union that can stand for all: a list for a text or a list of them, and text for a number or text. */
export function simplify(schema: JsonSchema, value: unknown): JsonSchema {
  const types = Array.isArray(schema.type) ? schema.type.map((type): JsonSchema => ({ type })) : undefined;
  const branches = (schema.anyOf ?? schema.oneOf ?? types)?.filter(({ type }) => type !== 'null');
  if (!branches || choicesOf(schema)) return schema;
  const isStructured = typeof value === 'object' && value !== null;
  const simple = branches.map((branch) => simplify(branch, value));
  const list = simple.find(({ items }) => items?.type === 'string');
  const fitting = simple.filter(({ type }) => type === (isStructured ? 'object' : 'string'));
  const chosen =
    branches.length === 1 ? branches[0] : (list ?? (isStructured && fitting[1] ? undefined : fitting[0]));
  return chosen ? { ...schema, anyOf: undefined, oneOf: undefined, ...chosen } : schema;
}

export const isSecret = (schema: JsonSchema): boolean => JSON.stringify(schema).includes('"secret":true');

/** Null removes a stored setting, but within a setting a key that was emptied is just left out. */
export function withKey(object: unknown, key: string, value: unknown): Config | null {
  const entries = Object.entries({ ...(object as Config), [key]: value }).filter(([, kept]) => kept !== null);
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}

/** The settings that differ from the stored ones, so that a save leaves alone what someone else has changed since. */
export const changedSettings = (stored: unknown, values: Config): Config =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify((stored as Config | undefined)?.[key]),
    ),
  );
