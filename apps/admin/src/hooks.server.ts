import type { Handle, RequestEvent } from '@sveltejs/kit';
import { signInPath } from '$lib/paths';
import { refusal } from '$lib/server/api';
import { sessionCookie } from '$lib/server/cookies';

const MAX_FORM_BYTES = 65_536;
const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(), microphone=(), geolocation=()',
};

const isRead = ({ method }: Request) => method === 'GET' || method === 'HEAD';

/** Another site may link to a page. It may not post anything, or read through the proxy. */
function isCrossSite({ request, url }: RequestEvent, isProxy: boolean): boolean {
  if (!isRead(request)) return request.headers.get('origin') !== url.origin;
  return isProxy && !['same-origin', 'none', null].includes(request.headers.get('sec-fetch-site'));
}

function turnAway(event: RequestEvent): Response | undefined {
  const { request, url, route } = event;
  const isProxy = route.id?.startsWith('/api/') ?? false;
  if (isCrossSite(event, isProxy)) return refusal(403, 'FORBIDDEN', 'Requests from other sites are refused.');
  if (
    !isProxy &&
    !isRead(request) &&
    Number(request.headers.get('content-length') ?? Infinity) > MAX_FORM_BYTES
  )
    return refusal(413, 'BAD_REQUEST', 'The form is too large, or does not state its length.');
  if (sessionCookie.get(event) || route.id?.startsWith('/(public)')) return undefined;
  if (isProxy) return refusal(401, 'UNAUTHENTICATED', 'Sign in first.');
  return new Response(null, { status: 303, headers: { location: signInPath(url) } });
}

export const handle: Handle = async ({ event, resolve }) => {
  const response = turnAway(event) ?? (await resolve(event));
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
  if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
  if (event.url.protocol === 'https:') response.headers.set('strict-transport-security', 'max-age=31536000');
  return response;
};
