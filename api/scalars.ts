import { GraphQLScalarType, Kind } from 'graphql';
import { apiError } from './errors.js';

/** Only its type is checked here, so that a malformed amount gets a problem that names its field. */
function decimalText(value: unknown): string {
  if (typeof value === 'string') return value;
  throw apiError('BAD_REQUEST', 'A Decimal is written as a string, such as "19.90".');
}

function parseDate(value: unknown): Date {
  const date = new Date(typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) ? value : NaN);
  if (Number.isNaN(date.getTime()))
    throw apiError('BAD_REQUEST', 'A DateTime is written like 2030-01-31T12:00:00Z.');
  return date;
}

export const scalars = {
  Decimal: new GraphQLScalarType({
    name: 'Decimal',
    serialize: decimalText,
    parseValue: decimalText,
    parseLiteral: (node) => decimalText(node.kind === Kind.STRING ? node.value : undefined),
  }),
  DateTime: new GraphQLScalarType({
    name: 'DateTime',
    serialize: (value) => (value as Date).toISOString(),
    parseValue: parseDate,
  }),
  JSON: new GraphQLScalarType({ name: 'JSON' }),
};
