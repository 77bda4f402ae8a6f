import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { error, type RequestEvent } from '@sveltejs/kit';
import { env } from '$env/dynamic/private';
import { placeCookie, tokenCookie, visitCookie } from './cookies';

type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };
type Given<Variables> =
  Record<string, never> extends Variables
    ? [variables?: NoInfer<Variables>]
    : [variables: NoInfer<Variables>];

const STATUSES: Record<string, number> = { BAD_REQUEST: 400, UNAUTHENTICATED: 401, FORBIDDEN: 403 };

function unavailable(cause: unknown): never {
  console.error('The API failed:', cause);
  error(503, 'The shop is not answering just now. Try again in a moment.');
}

/** Calls the API as the visitor. Their address and browser go along, for fraud checks. */
export function callApi(event: RequestEvent, path: string, init: RequestInit = {}): Promise<Response> {
  const token = tokenCookie.get(event);
  const headers = new Headers(init.headers);
  for (const [name, value] of Object.entries({
    authorization: token && `Bearer ${token}`,
    'pawl-channel': event.platform?.req?.channel ?? env.PAWL_CHANNEL,
    'pawl-location': placeCookie.get(event),
    'pawl-session': visitCookie.get(event),
    'x-forwarded-for': event.getClientAddress(),
    'user-agent': event.request.headers.get('user-agent'),
    'accept-language': event.request.headers.get('accept-language'),
  })) {
    if (value && /^[ -~]+$/.test(value)) headers.set(name, value);
  }
  return fetch(`${event.platform?.req?.apiUrl ?? env.PAWL_URL}${path}`, { ...init, headers }).catch(
    unavailable,
  );
}

/** Runs a query or a mutation. An error of the API becomes the error page; `problems` are for the caller. */
export async function ask<Result, Variables>(
  event: RequestEvent,
  operation: Operation<Result, Variables>,
  ...[variables]: Given<Variables>
): Promise<Result> {
  const response = await callApi(event, '/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: operation.toString(), variables }),
  });
  const reply = await response.json().catch(unavailable);
  const failure = reply.errors?.[0];
  if (!failure) return reply.data;
  const status = STATUSES[failure.extensions?.code];
  return status ? error(status, failure.message) : unavailable(failure);
}
