import { DriverException } from '@mikro-orm/postgresql';
import { pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from './config.js';

/** The ORM does not wrap a query builder's errors, so only their text tells them apart. */
const hasStatement = (error: unknown): error is Error & Partial<Record<'code' | 'detail' | 'hint', string>> =>
  error instanceof DriverException ||
  (error instanceof Error && /^(select|insert into|update|delete from|with) .* - /s.test(error.message));

/** A database error's message starts with the whole statement, values and all. It may end with a whole row, as its detail. */
export function withoutStatement(error: unknown): unknown {
  if (!hasStatement(error)) return error;
  const { detail, hint } = error;
  const message = error.message.replace(`\n - hint: ${hint}`, '').replace(`\n - detail: ${detail}`, '');
  const cause = message.split(' - ').at(-1);
  const safe = new Error(`Database error ${error.code ?? ''}: ${cause}`);
  const frames = error.stack?.split('\n').filter((line) => line.startsWith('    at ')) ?? [];
  safe.stack = [safe.message, ...frames].join('\n');
  return safe;
}

function serializeError(thrown: unknown): unknown {
  const error = withoutStatement(thrown);
  if (!(error instanceof Error)) return error;
  // Other properties are left out: an HTTP client's error may hold the request, with its credentials.
  return { type: error.name, message: error.message, stack: error.stack, cause: serializeError(error.cause) };
}

/** One JSON object a line, on standard output or in a file. */
export const createLogger = (level: Config['PAWL_LOG_LEVEL'], to?: string | DestinationStream): Logger =>
  pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: serializeError, error: serializeError },
    },
    typeof to === 'object' ? to : pino.destination({ dest: to ?? 1, sync: true }),
  );
