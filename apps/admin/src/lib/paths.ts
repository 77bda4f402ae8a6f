const HERE = 'http://admin.invalid';

export function signInPath({ pathname, search }: URL): string {
  const next = pathname + search;
  return next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`;
}

/** The path where it stays on this site, so that a crafted link cannot send staff elsewhere after they sign in. */
export function localPath(path: string | null | undefined): string | undefined {
  if (!path?.startsWith('/') || !URL.canParse(path, HERE)) return undefined;
  const { origin, pathname, search } = new URL(path, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search : undefined;
}

export const isUnder = (pathname: string, parent: string): boolean =>
  pathname === parent || pathname.startsWith(`${parent}/`);

/** A stored URL, where it is safe to link to. */
export const webLink = (url: string | null | undefined): string | undefined =>
  url && /^https?:\/\//i.test(url) ? url : undefined;

// Where each kind of record is shown. Every link to one goes through these.
export const newOrderPath = (buyer: Record<string, string>) => `/orders/new?${new URLSearchParams(buyer)}`;
export const orderPath = (id: string) => `/orders/${encodeURIComponent(id)}`;
export const productPath = (slug: string) => `/products/${encodeURIComponent(slug)}`;
export const cmsPagePath = (slug: string) => `/cms/pages/${encodeURIComponent(slug)}`;
export const accountPath = (code: string) => `/customers/accounts/${encodeURIComponent(code)}`;
export const customerPath = (email: string) => `/customers/people/${encodeURIComponent(email)}`;
export const claimPath = (id: string) => `/claims/${encodeURIComponent(id)}`;
export const returnPath = (id: string) => `/returns/${encodeURIComponent(id)}`;
export const salesRepPath = (code: string) => `/customers/sales-reps/${encodeURIComponent(code)}`;
export const extensionPath = (name: string) => `/settings/extensions/${encodeURIComponent(name)}`;
export const providerPath = (code: string) => `/settings/shipping-providers/${encodeURIComponent(code)}`;
