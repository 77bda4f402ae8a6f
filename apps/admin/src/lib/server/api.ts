import { json, type RequestEvent } from '@sveltejs/kit';
import { env } from '$env/dynamic/private';
import { operationRequest, readReply, type Operation } from '$lib/api/reply';
import { channelCookie, sessionCookie } from './cookies';

const REQUEST_HEADERS = ['user-agent', 'accept-language'];
const RESPONSE_HEADERS = ['content-type', 'content-disposition', 'cache-control'];

/** In the shape of the API's own errors. */
export const refusal = (status: number, code: string, message: string): Response =>
  json({ errors: [{ message, extensions: { code } }] }, { status });

function callApi(event: RequestEvent, path: string, init: RequestInit, token?: string, channel?: string) {
  const headers = new Headers(init.headers);
  for (const name of REQUEST_HEADERS) headers.set(name, event.request.headers.get(name) ?? '');
  headers.set('x-forwarded-for', event.getClientAddress());
  if (token) headers.set('authorization', `Bearer ${token}`);
  if (channel) headers.set('pawl-channel', channel);
  return fetch(`${event.platform?.req?.apiUrl ?? env.PAWL_URL}${path}`, {
    ...init,
    headers,
    redirect: 'error',
  });
}

/** Asks in the default channel, as a guest unless there is a token. */
export async function ask<Result, Variables>(
  event: RequestEvent,
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  token?: string,
): Promise<Result> {
  const sending = callApi(event, '/graphql', operationRequest(operation, variables), token);
  return (await readReply<{ data: Result }>(sending)).data;
}

/** Streams the request to the API as the signed-in user, and its answer back. */
export async function proxy(event: RequestEvent, path: string): Promise<Response> {
  const { method, body, headers } = event.request;
  const init = {
    method,
    body,
    duplex: 'half',
    headers: { 'content-type': headers.get('content-type') ?? '' },
  };
  try {
    const answer = await callApi(event, path, init, sessionCookie.get(event), channelCookie.get(event));
    const kept = [...answer.headers].filter(([name]) => RESPONSE_HEADERS.includes(name));
    return new Response(answer.body, {
      status: answer.status,
      headers: [...kept, ['content-security-policy', "default-src 'none'; sandbox allow-downloads"]],
    });
  } catch {
    return refusal(503, 'UNAVAILABLE', 'The API cannot be reached. Try again shortly.');
  }
}
