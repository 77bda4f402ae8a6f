import { z } from 'zod';
import { lineInput } from '../checkout/input.js';
import { MAX_LINES } from '../checkout/lines.js';
import { code, coupon, instant, link, optional, slug, text, uniqueList, uuid } from '../input/fields.js';
import { safeHtml } from './html.js';

const MAX_MENU_ITEMS = 50;
const MAX_LISTED_PRODUCTS = 100;

const tags = optional(z.array(text()).max(50, 'Must be at most 50 tags.'));
const channels = optional(z.array(code));

export const pageBody = text(200_000, 0).transform(safeHtml);

export const pageInput = z.strictObject({
  slug: slug.regex(/[^.]/, 'Must be more than dots.'),
  title: optional(text()),
  body: optional(pageBody),
  published: optional(z.boolean()),
  channels,
  tags,
  metaDescription: text(320).nullish(),
});
export type PageChange = z.output<typeof pageInput>;

export const mediaInput = z.strictObject({
  id: uuid,
  name: optional(text()),
  alt: optional(text(500, 0)),
  tags,
});
export type MediaChange = z.output<typeof mediaInput>;

const MENU_KINDS = ['page', 'category', 'collection', 'brand', 'product', 'url', 'heading'] as const;
export type MenuKind = (typeof MENU_KINDS)[number];

/** Browsers read a backslash as a slash and skip white space, so either could lead to another site. */
const SITE_PATH = /^\/(?!\/)[^\s\\\p{Cc}]*$/u;
const isMenuUrl = (url: string) =>
  SITE_PATH.test(url) || (/^https?:\/\//i.test(url) && link.safeParse(url).success);

const menuEntry = z
  .strictObject({ kind: z.enum(MENU_KINDS), target: optional(text(2000)), label: optional(text(100)) })
  .superRefine(({ kind, target, label }, context) => {
    const fault = (field: string, message: string) =>
      context.addIssue({ code: 'custom', path: [field], message });
    if (!label && (kind === 'url' || kind === 'heading')) fault('label', `Is required for a ${kind}.`);
    if (kind === 'heading') return target ? fault('target', 'A heading has no target.') : undefined;
    if (!target) fault('target', 'Is required.');
    else if (kind === 'url' && !isMenuUrl(target))
      fault('target', 'Must be an http or https URL, or a path such as /cart.');
  });
export type MenuEntry = z.output<typeof menuEntry>;

const menuItems = <Item extends z.ZodType>(item: Item) =>
  optional(z.array(item).max(MAX_MENU_ITEMS, `Must be at most ${MAX_MENU_ITEMS} items.`));
const NESTED_HEADING = { path: ['kind'], message: 'A heading cannot be under another item.' };
const menuItem = menuEntry.safeExtend({
  items: menuItems(menuEntry.refine(({ kind }) => kind !== 'heading', NESTED_HEADING)),
});
export type MenuItem = z.output<typeof menuItem>;

export const menuInput = z.strictObject({ code, items: menuItems(menuItem) });
export type MenuChange = z.output<typeof menuInput>;

export const quickLinkInput = z.strictObject({
  // In one case, since people type them from print.
  code: code.toUpperCase(),
  name: optional(text()),
  enabled: optional(z.boolean()),
  expiresAt: instant.nullish(),
  channels,
  products: optional(
    z
      .array(slug)
      .max(MAX_LISTED_PRODUCTS, `Must be at most ${MAX_LISTED_PRODUCTS} products.`)
      .transform((slugs) => [...new Set(slugs)]),
  ),
  lines: optional(
    uniqueList(lineInput, 'sku', (line) => line.sku).max(MAX_LINES, `Must have at most ${MAX_LINES} lines.`),
  ),
  coupon: coupon.nullish(),
});
export type QuickLinkChange = z.output<typeof quickLinkInput>;
