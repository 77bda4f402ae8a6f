import type { RequestEvent } from '@sveltejs/kit';

const DAY = 24 * 3600;

/** Without `maxAge`, it lasts until the browser closes. */
function cookie(name: string, maxAge?: number) {
  const isSecure = ({ url }: RequestEvent) => url.protocol === 'https:';
  const options = (event: RequestEvent) =>
    ({ path: '/', httpOnly: true, sameSite: 'lax', secure: isSecure(event), maxAge }) as const;
  // The prefix keeps a sibling domain from planting one.
  const nameOn = (event: RequestEvent) => (isSecure(event) ? `__Host-${name}` : name);
  return {
    get: (event: RequestEvent) => event.cookies.get(nameOn(event)) || undefined,
    set: (event: RequestEvent, value: string) => event.cookies.set(nameOn(event), value, options(event)),
    delete: (event: RequestEvent) => event.cookies.delete(nameOn(event), options(event)),
  };
}

export const tokenCookie = cookie('shop_token', 30 * DAY);
export const cartCookie = cookie('shop_cart', 30 * DAY);
export const placeCookie = cookie('shop_place', 365 * DAY);
export const ageCookie = cookie('shop_age', 365 * DAY);
export const visitCookie = cookie('shop_visit');
