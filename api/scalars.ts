import { GraphQLScalarType, Kind } from 'graphql';
import { instant } from '../shared/input/fields.js';
import { apiError } from './errors.js';

/** Only its type is checked here, so that a malformed amount gets a problem that names its field. */
function decimalText(value: unknown): string {
  if (typeof value === 'string') return value;
  throw apiError('BAD_REQUEST', 'A Decimal is written as a string, such as "19.90".');
}

const DATE_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/i;

/** Left to itself, `Date` takes the 31st of any month, and reads a time with no zone in this machine's. */
function parseDate(value: unknown): Date {
  const [, day, time = '00:00', zone = 'Z'] = DATE_TIME.exec(typeof value === 'string' ? value : '') ?? [];
  const date = new Date(`${day}T${time}${zone}`);
  if (Number.isNaN(date.getTime()) || ![day, date].every((part) => instant.safeParse(part).success))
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
