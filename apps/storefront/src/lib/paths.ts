const segment = encodeURIComponent;

export const productPath = (slug: string) => `/products/${segment(slug)}`;
export const categoryPath = (slug: string) => `/categories/${segment(slug)}`;
export const brandPath = (slug: string) => `/brands/${segment(slug)}`;
export const collectionPath = (slug: string) => `/collections/${segment(slug)}`;
export const pagePath = (slug: string) => `/pages/${segment(slug)}`;
export const tagPath = (slug: string) => `/tags/${segment(slug)}`;

/** A guest's order opens with its checkout's id. */
export const orderPath = (id: string, checkout?: string) =>
  `/orders/${segment(id)}${checkout ? `?checkout=${segment(checkout)}` : ''}`;

/** A page that leads back to `from` when it is done. */
export const detourPath = (path: string, from: URL) =>
  `${path}?next=${segment(from.searchParams.has('next') ? nextPath(from) : from.pathname + from.search)}`;

export const signInPath = (from: URL) => detourPath('/sign-in', from);

/** Where a detour leads back to. It stays on this site, whatever a crafted link says. */
export function nextPath(url: URL): string {
  const next = url.searchParams.get('next') ?? '/';
  if (!URL.canParse(next, url.origin)) return '/';
  const { origin, pathname, search } = new URL(next, url.origin);
  return origin === url.origin && !pathname.startsWith('//') ? pathname + search : '/';
}

/** A stored URL, where it is safe to link to. */
export const webLink = (url: string | null | undefined) =>
  url && /^https?:\/\//i.test(url) ? url : undefined;

/** A link or a picture of the media library. A bare file name has no address. */
export const isPicture = (src: string) => Boolean(webLink(src)) || src.startsWith('/media/');
