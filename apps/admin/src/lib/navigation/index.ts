import CircleUser from '@lucide/svelte/icons/circle-user';
import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
import Puzzle from '@lucide/svelte/icons/puzzle';
import Settings from '@lucide/svelte/icons/settings';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import { isUnder } from '$lib/paths';
import { can, session } from '$lib/session';
import { catalog } from './catalog';
import { content } from './content';
import { customers } from './customers';
import type { NavItem } from './item';
import { orders } from './orders';
import { settings } from './settings';

export type { NavItem };

export const PERSONAL: NavItem[] = [
  { section: 'My account', href: '/settings/profile', label: 'My Profile', icon: CircleUser },
  { section: 'My account', href: '/settings/security', label: 'My Security', icon: ShieldCheck },
];

const extensionPages = (): NavItem[] =>
  session().adminViews.flatMap(({ extension, slug, title }) =>
    slug ? [{ href: `/extensions/${extension}/${slug}`, label: title, icon: Puzzle }] : [],
  );

const wholeMenu = (): NavItem[] => [
  { href: '/', label: 'Dashboard', icon: LayoutDashboard },
  ...orders,
  ...catalog,
  ...content,
  ...customers,
  { href: '/extensions', label: 'Extension pages', icon: Puzzle, children: extensionPages() },
  {
    href: '/settings',
    label: 'Settings',
    icon: Settings,
    ownLabel: 'Overview',
    children: [...settings, ...PERSONAL],
  },
];

const entriesOf = ({ children = [], ownLabel, ...own }: NavItem): NavItem[] =>
  ownLabel ? [{ ...own, label: ownLabel, section: undefined }, ...children] : children;

/** What the user may open. A group leads to the first such page in it. */
export const menu = (items = wholeMenu()): NavItem[] =>
  items.flatMap((item) => {
    if (!item.children) return can(item.permission) && (item.when?.() ?? true) ? [item] : [];
    const children = menu(entriesOf(item));
    return children[0] ? [{ ...item, href: children[0].href, ownLabel: undefined, children }] : [];
  });

/** Every page, each after the groups that hold it. */
export const trails = (items = menu()): NavItem[][] =>
  items.flatMap((item) =>
    item.children ? trails(entriesOf(item)).map((trail) => [item, ...trail]) : [[item]],
  );

/** The trail of the entry that is closest above the path. */
export const trailTo = (pathname: string, items = menu()): NavItem[] =>
  trails(items)
    .filter((trail) => isUnder(pathname, trail.at(-1)!.href))
    .sort((one, other) => other.at(-1)!.href.length - one.at(-1)!.href.length)[0] ?? [];

/** What the menu asks of someone who opens the path. */
export const permissionFor = (pathname: string) => trailTo(pathname, wholeMenu()).at(-1)?.permission;
