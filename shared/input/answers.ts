import { z } from 'zod';
import { isStorable, NOT_STORABLE } from './fields.js';

// What a strategy answers is checked like input: once it is stored, a fault in it can no longer be refused.

/** Zero or more, and not rounded yet. */
export const answeredAmount = z.coerce.string().regex(/^\d+(\.\d+)?$/, 'Must be a number of zero or more.');

export const answeredText = z.string().refine(isStorable, NOT_STORABLE);
