import type { Handle } from '@sveltejs/kit';
import { guardAge } from '$lib/server/age';
import { refuseCrossSite, secure } from '$lib/server/security';
import { loadShop } from '$lib/server/session';

export const handle: Handle = async ({ event, resolve }) => {
  refuseCrossSite(event);
  // A picture is the same for everyone, and its cached answer must carry no cookie.
  if (event.route.id === '/media/[id]') return secure(event, await resolve(event));
  event.locals.shop = await loadShop(event);
  await guardAge(event);
  return secure(event, await resolve(event));
};
