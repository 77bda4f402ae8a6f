import { getNamedType, isInputObjectType, isLeafType, isListType, isNonNullType } from 'graphql';
import { fieldRules } from '../../api/access.js';
import { buildSchema } from '../../api/schema.js';
import { BUNDLED } from '../support/schema-file.js';

// Writes operations from the schema, and reads which fields their replies reached.

export const FIELDS = [...fieldRules(buildSchema(BUNDLED))].map(({ type, field, rule }) => ({
  name: `${type.name}.${field.name}`,
  parent: type.name,
  field,
  rule,
}));

export const isRoot = ({ parent }) => parent === 'Query' || parent === 'Mutation';
export const FIELD_BY_NAME = new Map(FIELDS.map((entry) => [entry.name, entry]));

const fieldsOf = (type) =>
  Object.keys(type.getFields()).map((key) => FIELD_BY_NAME.get(`${type.name}.${key}`));
const typeOf = ({ field }) => getNamedType(field.type);
const isFlat = (type) => fieldsOf(type).every((entry) => isLeafType(typeOf(entry)));

/** The least that the types of these arguments or input fields allow. */
export const sampleOf = (fields) =>
  Object.fromEntries(
    fields
      .filter(({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined)
      .map(({ name, type }) => [name, sampleValue(type.ofType)]),
  );

function sampleValue(type) {
  if (isListType(type)) return [];
  if (isInputObjectType(type)) return sampleOf(Object.values(type.getFields()));
  return type.getValues?.()[0].name ?? { Int: 1, Boolean: true, DateTime: '2030-01-01' }[type.name] ?? '1';
}

/** Every field below a root that `holds` opens. A type with objects in it is spelt out once, nearest to the root. */
export function everything(root, holds) {
  if (isLeafType(typeOf(root))) return '';
  const top = { type: typeOf(root), parts: [] };
  const seen = new Set([top.type]);
  const queue = [top];
  for (const { type, parts } of queue) {
    for (const entry of fieldsOf(type).filter(({ rule }) => !rule.permission || holds(rule.permission))) {
      const inner = typeOf(entry);
      const part = { key: entry.field.name, type: inner, parts: isLeafType(inner) ? undefined : [] };
      parts.push(part);
      if (part.parts && (!seen.has(inner) || isFlat(inner))) queue.push(part);
      seen.add(inner);
    }
  }
  const print = ({ parts }) =>
    parts ? `{ __typename ${parts.map((part) => `${part.key} ${print(part)}`).join(' ')} }` : '';
  return print(top);
}

export const least = (entry) => (isLeafType(typeOf(entry)) ? '' : '{ __typename }');

/** Only the field `entry`, at the end of `path`. */
export const only = (path, entry) =>
  [...path, entry.field.name].reduceRight((inner, key) => `{ __typename ${key} ${inner} }`, least(entry));

export function operation({ parent, field }, args, selection) {
  const unknown = Object.keys(args).find((key) => !field.args.some(({ name }) => name === key));
  if (unknown) throw new Error(`${field.name} has no argument ${unknown}`);
  const given = field.args.filter(({ name }) => name in args);
  const list = (print) => (given.length > 0 ? `(${given.map(print).join()})` : '');
  const declared = list(({ name, type }) => `$${name}: ${type}`);
  const passed = list(({ name }) => `${name}: $${name}`);
  return [`${parent.toLowerCase()} ${declared} { ${field.name}${passed} ${selection} }`, args];
}

/** Each field in a value, with the path to its object. */
export function* fieldsIn(value, path = []) {
  if (Array.isArray(value)) for (const item of value) yield* fieldsIn(item, path);
  if (!value?.__typename) return;
  for (const [key, inner] of Object.entries(value)) {
    if (key === '__typename') continue;
    yield { name: `${value.__typename}.${key}`, path };
    yield* fieldsIn(inner, [...path, key]);
  }
}

/** The first error's code, the first problem's, `null` or `ok`. */
export function outcomeOf({ data, errors }) {
  if (errors) return errors[0].extensions.code;
  const [value] = Object.values(data);
  return value === null ? 'null' : (value.problems?.[0]?.code ?? 'ok');
}
