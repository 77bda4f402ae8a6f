import type { Handle } from '@sveltejs/kit';
import { guardAge } from '$lib/server/age';
import { refuseCrossSite, secure } from '$lib/server/security';
import { loadShop, requireUser } from '$lib/server/session';

export const handle: Handle = async ({ event, resolve }) => {
  refuseCrossSite(event);
  // A picture is the same for everyone, and its cached answer must carry no cookie.
  if (event.route.id === '/media/[id]') return secure(event, await resolve(event));
  event.locals.shop = await loadShop(event);
  await guardAge(event);
  // A layout's load would not guard the actions under it.
  if (event.route.id?.startsWith('/account')) requireUser(event);
  return secure(event, await resolve(event));
};
