import { z } from 'zod';
import { countryInput, postalCodeFault, stateFault } from '../addresses/input.js';
import { findState } from '../addresses/regions.js';
import { text } from '../input/fields.js';

const place = z.strictObject({
  country: countryInput,
  state: text().optional(),
  county: text().optional(),
  city: text().optional(),
  postalCode: text(20).optional(),
});

/** A row of an extension's own rate table: a place, checked and spelled as addresses are, with these further keys. */
export const placeInput = <Shape extends z.ZodRawShape>(shape: Shape) =>
  place.extend(shape).transform((row, context) => {
    const { country, state: given, postalCode } = row as z.output<typeof place>;
    const state = given && findState(country, given);
    if (given && !state)
      context.addIssue({ code: 'custom', path: ['state'], message: stateFault(country, given) });
    const fault = postalCode && postalCodeFault(country, postalCode);
    if (fault) context.addIssue({ code: 'custom', path: ['postalCode'], message: fault });
    return { ...row, state };
  });
