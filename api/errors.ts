import { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { Logger } from 'pino';
import { isDatabaseOutage } from '../shared/db/outage.js';
import { toOutcome, type Problem } from '../shared/problems.js';
import { withoutValues } from './hide-values.js';

const CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'BAD_REQUEST',
  'RATE_LIMITED',
  'UNAVAILABLE',
  'INTERNAL',
] as const;
type ErrorCode = (typeof CODES)[number];

export const apiError = (code: ErrorCode, message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code } });

/** The shape of every mutation's answer: its result, or the problems that it was refused with. */
export async function withProblems<T extends object>(
  work: () => Promise<T | void>,
): Promise<Partial<T> & { problems: Problem[] }> {
  const { value, problems = [] } = await toOutcome(work);
  return { ...(value as Partial<T>), problems };
}

/** Hides all but the API's own errors from the caller, and logs them. */
export const maskError =
  (logger: Logger) =>
  (error: unknown): GraphQLError => {
    const cause = error instanceof GraphQLError ? (error.originalError ?? error) : error;
    if (cause instanceof GraphQLError) return error as GraphQLError;
    logger.error({ err: cause }, 'A request failed');
    const { message, extensions } =
      cause instanceof Error && isDatabaseOutage(cause)
        ? apiError('UNAVAILABLE', 'The database cannot be reached. Try again shortly.')
        : apiError('INTERNAL', 'Something went wrong, and it has been logged.');
    const { nodes, path } = error instanceof GraphQLError ? error : ({} as Partial<GraphQLError>);
    return new GraphQLError(message, { nodes, path, extensions });
  };

/** What the GraphQL libraries refuse has codes of their own, or none. All of it is the request's fault. */
export const errorCodes: Plugin = {
  onResultProcess({ result }) {
    for (const error of 'errors' in result ? (result.errors ?? []) : []) {
      if (!CODES.includes(error.extensions.code as ErrorCode)) error.extensions.code = 'BAD_REQUEST';
      error.message = withoutValues(error.message);
    }
  },
};
