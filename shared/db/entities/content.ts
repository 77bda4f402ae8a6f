import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Line } from '../../checkout/types.js';
import type { MenuItem } from '../../content/input.js';
import { createdAt, flag, integer, json, key, maybe, text, timestamp, uuid } from '../columns.js';

export const CmsPage = defineEntity({
  name: 'CmsPage',
  properties: {
    slug: key(text()),
    title: text(),
    /** Sanitized before it was stored. */
    body: text(),
    published: flag(),
    /** Empty for every channel. */
    channels: json<string[]>(),
    tags: json<string[]>(),
    metaDescription: maybe(text()),
    updatedAt: timestamp(),
  },
});
export type CmsPage = InferEntity<typeof CmsPage>;

/** A public picture. Its content never changes. */
export const Media = defineEntity({
  name: 'Media',
  properties: {
    id: key(uuid()),
    fileKey: text(),
    contentType: text(),
    bytes: integer(),
    name: text(),
    alt: text(),
    tags: json<string[]>(),
    createdAt: createdAt(),
  },
});
export type Media = InferEntity<typeof Media>;

export const Menu = defineEntity({
  name: 'Menu',
  properties: { code: key(text()), items: json<MenuItem[]>() },
});
export type Menu = InferEntity<typeof Menu>;

/** Has either `products` or `lines`. */
export const QuickLink = defineEntity({
  name: 'QuickLink',
  properties: {
    code: key(text()),
    name: text(),
    enabled: flag(),
    expiresAt: maybe(timestamp()),
    /** Empty for every channel. */
    channels: json<string[]>(),
    products: json<string[]>(),
    lines: json<Line[]>(),
    coupon: maybe(text()),
  },
});
export type QuickLink = InferEntity<typeof QuickLink>;
