import type { RequestEvent } from '@sveltejs/kit';
import { MenusDocument, NavigationDocument } from '$graphql';
import { linkOf } from '$lib/layout/menu';
import { categoryPath } from '$lib/paths';
import { ask } from '$lib/server/api';
import { currentCart } from '$lib/server/cart';
import { placeCookie } from '$lib/server/cookies';

const HEADER_CATEGORIES = 8;

/** The largest of those in which this visitor may see something. */
async function categoryLinks(event: RequestEvent) {
  const { products } = await ask(event, NavigationDocument);
  return products.facets.categories
    .slice(0, HEADER_CATEGORIES)
    .map(({ name, slug }) => ({ label: name, href: categoryPath(slug) }));
}

export async function load(event) {
  const [{ header, footer }, cart] = await Promise.all([ask(event, MenusDocument), currentCart(event)]);
  const all = { label: 'All products', href: '/products' };
  return {
    ...event.locals.shop,
    place: placeCookie.get(event),
    isGated: !!event.locals.ageGate,
    headerLinks: [all, ...(header.length > 0 ? header.map(linkOf) : await categoryLinks(event))],
    footerLinks: footer.length > 0 ? footer.map(linkOf) : [all],
    cartCount: cart?.lines.reduce((count, { quantity }) => count + quantity, 0) ?? 0,
  };
}
