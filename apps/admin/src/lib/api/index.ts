import { error, redirect, type LoadEvent } from '@sveltejs/kit';
import { signInPath } from '$lib/paths';
import { ApiError, operationRequest, readReply, type Operation } from './reply';

export { ApiError, messageOf, type Operation, type Problem } from './reply';

export type Loading = Pick<LoadEvent, 'fetch' | 'url'>;
type Given<Variables> =
  Record<string, never> extends Variables
    ? [variables?: NoInfer<Variables>]
    : [variables: NoInfer<Variables>];

const STATUSES: Record<string, number> = {
  FORBIDDEN: 403,
  BAD_REQUEST: 400,
  UNAVAILABLE: 503,
  RATE_LIMITED: 503,
};

async function send<Result>(fetcher: typeof fetch, operation: object, variables: unknown): Promise<Result> {
  return (await readReply<{ data: Result }>(fetcher('/api/graphql', operationRequest(operation, variables))))
    .data;
}

function leaveIfSignedOut(failure: unknown): never {
  if (failure instanceof ApiError && failure.code === 'UNAUTHENTICATED')
    location.assign(signInPath(new URL(location.href)));
  throw failure;
}

/** For a `load` function. A failure shows the error page, the forbidden page or the sign-in. */
export async function loadQuery<Result, Variables>(
  event: Loading,
  operation: Operation<Result, Variables>,
  ...[variables]: Given<Variables>
): Promise<Result> {
  try {
    return await send(event.fetch, operation, variables);
  } catch (failure) {
    if (!(failure instanceof ApiError)) throw failure;
    if (failure.code === 'UNAUTHENTICATED') redirect(303, signInPath(event.url));
    error(STATUSES[failure.code] ?? 500, failure.message);
  }
}

/** For a `load` function: the record, or else the not-found page. */
export const found = <T>(record: T | null | undefined, noun: string): T =>
  record ?? error(404, `There is no such ${noun}.`);

/** For a component. A failure is thrown as an `ApiError`. */
export const query = <Result, Variables>(
  operation: Operation<Result, Variables>,
  ...[variables]: Given<Variables>
): Promise<Result> => send<Result>(fetch, operation, variables).catch(leaveIfSignedOut);

/** Gives the value of the mutation's one field, with its `problems`. */
export async function mutate<Result extends object, Variables>(
  operation: Operation<Result, Variables>,
  ...variables: Given<Variables>
): Promise<Result[keyof Result]> {
  return Object.values(await query(operation, ...variables))[0];
}

/** `path` is what follows /uploads/ in the API, such as `imports`. */
export const upload = <Answer = { key: string }>(path: string, file: Blob): Promise<NoInfer<Answer>> =>
  readReply<Answer>(
    fetch(`/api/uploads/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/octet-stream' },
      body: file,
    }),
  ).catch(leaveIfSignedOut);
