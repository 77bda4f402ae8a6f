import { z } from 'zod';

/** The setting behind a file store's `takesNewFiles`. */
export const takesNewFiles = z
  .boolean()
  .default(true)
  .describe('With `false`, it only gives back and deletes the files that it has.');
