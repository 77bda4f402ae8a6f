import { z } from 'zod';
import { optional, text } from '../input/fields.js';

export const MAX_TABLES = 200;
const MAX_COLUMNS = 100;

const columnChoices = z
  .record(text(100), z.boolean())
  .refine(
    (choices) => Object.keys(choices).length <= MAX_COLUMNS,
    `Must have at most ${MAX_COLUMNS} columns.`,
  );

export const profileInput = z.strictObject({
  name: optional(text()),
  language: optional(z.enum(['en', 'es'], { error: 'Must be en or es.' })),
  defaultLandingPage: optional(text().regex(/^\/(?!\/)[\w/-]*$/, 'Must be a path, such as /orders.')),
  columnPreferences: optional(z.record(text(100), columnChoices)),
  removeAvatar: optional(z.boolean()),
});
export type ProfileChange = z.output<typeof profileInput>;

export interface Avatar {
  key: string;
  contentType: string;
}

export const DEFAULT_PROFILE = { language: 'en', defaultLandingPage: '/', columnPreferences: {} };
