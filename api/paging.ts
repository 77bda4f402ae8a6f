import { apiError } from './errors.js';

export const MAX_PAGE_SIZE = 1000;

export interface Page {
  limit: number;
  offset: number;
}

export function pageOf(args: { limit?: number | null; offset?: number | null }): Page {
  const page = { limit: args.limit ?? 20, offset: args.offset ?? 0 };
  if (page.limit < 1 || page.limit > MAX_PAGE_SIZE)
    throw apiError('BAD_REQUEST', `limit must be from 1 to ${MAX_PAGE_SIZE}.`);
  if (page.offset < 0) throw apiError('BAD_REQUEST', 'offset must not be negative.');
  return page;
}

/** A LIKE pattern that finds the text as it was typed. */
export const containing = (text: string): string => `%${text.trim().replace(/[\\%_]/g, '\\$&')}%`;
