import type { MenuLinkFragment } from '$graphql';
import { brandPath, categoryPath, collectionPath, pagePath, productPath } from '$lib/paths';

export interface Link {
  label: string;
  /** A heading has none. */
  href?: string;
  items?: Link[];
}

const PATHS = {
  page: pagePath,
  category: categoryPath,
  collection: collectionPath,
  brand: brandPath,
  product: productPath,
  url: (url: string) => url,
  heading: () => undefined,
};

export const linkOf = ({
  kind,
  target,
  label,
  items,
}: MenuLinkFragment & { items?: MenuLinkFragment[] }): Link => ({
  label,
  href: PATHS[kind](target!),
  items: items?.map(linkOf),
});
