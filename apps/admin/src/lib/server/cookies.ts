import type { RequestEvent } from '@sveltejs/kit';

/** Lax, so that it comes along on a link from a mail and on the way back from a sign-on provider. */
function cookie(name: string, usualSeconds: number) {
  const options = ({ url }: RequestEvent) =>
    ({ path: '/', httpOnly: true, sameSite: 'lax', secure: url.protocol === 'https:' }) as const;
  // The prefix keeps a sibling domain from planting one.
  const nameOn = ({ url }: RequestEvent) => (url.protocol === 'https:' ? `__Host-${name}` : name);
  return {
    get: (event: RequestEvent) => event.cookies.get(nameOn(event)),
    set: (event: RequestEvent, value: string, maxAge = usualSeconds) =>
      event.cookies.set(nameOn(event), value, { ...options(event), maxAge }),
    delete: (event: RequestEvent) => event.cookies.delete(nameOn(event), options(event)),
  };
}

export const sessionCookie = cookie('pawl_session', 12 * 3600);
export const channelCookie = cookie('pawl_channel', 365 * 24 * 3600);
export const attemptCookie = cookie('pawl_sign_on', 600);
export const returnCookie = cookie('pawl_return', 600);
