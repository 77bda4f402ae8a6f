import { z } from 'zod';
import { text } from '../input/fields.js';
import { findCountry, findState } from './regions.js';

/** `US-UT` or `CA-ON`; a bare code or name is looked for in the US, Canada and Australia, in that order. */
export const stateInput = text(60).transform((spelling, context) => {
  const named = spelling[2] === '-' && findCountry(spelling.slice(0, 2));
  for (const country of named ? [named] : ['US', 'CA', 'AU']) {
    const state = findState(country, spelling);
    if (state) return `${country}-${state}`;
  }
  context.addIssue(`"${spelling}" is not a state. Write it with its country, such as US-UT.`);
  return z.NEVER;
});
