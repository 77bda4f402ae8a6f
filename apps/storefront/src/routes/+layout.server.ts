import { NavigationDocument } from '$graphql';
import { categoryPath } from '$lib/paths';
import { ask } from '$lib/server/api';
import { currentCart } from '$lib/server/cart';
import { placeCookie } from '$lib/server/cookies';

const HEADER_CATEGORIES = 8;

export async function load(event) {
  const [{ products }, cart] = await Promise.all([ask(event, NavigationDocument), currentCart(event)]);
  // The largest of those in which this visitor may see something.
  const categories = products.facets.categories
    .slice(0, HEADER_CATEGORIES)
    .map(({ name, slug }) => ({ label: name, href: categoryPath(slug) }));
  const all = { label: 'All products', href: '/products' };
  return {
    ...event.locals.shop,
    place: placeCookie.get(event),
    isGated: !!event.locals.ageGate,
    headerLinks: [all, ...categories],
    footerLinks: [all],
    cartCount: cart?.lines.reduce((count, { quantity }) => count + quantity, 0) ?? 0,
  };
}
