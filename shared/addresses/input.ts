import { z } from 'zod';
import { optional, optionalText, text } from '../input/fields.js';
import type { Address } from './address.js';
import { findCountry, findState, needsState } from './regions.js';

export const countryInput = text(60).transform((spelling, context) => {
  const country = findCountry(spelling);
  if (!country) context.addIssue(`"${spelling}" is not a country. Use a two-letter code such as US.`);
  return country ?? z.NEVER;
});

/** A state with its country, such as `US-TX`. */
export const regionInput = text(60).transform((spelling, context) => {
  const country = findCountry(spelling.slice(0, 2));
  const state = country && spelling[2] === '-' && findState(country, spelling.slice(3));
  if (!state) context.addIssue(`"${spelling}" is not a state. Write it with its country, such as US-TX.`);
  return `${country}-${state}`;
});

export function postalCodeFault(country: string, postalCode: string): string | undefined {
  if (country !== 'US' || /^\d{5}([- ]?\d{4})?$/.test(postalCode)) return undefined;
  return `"${postalCode}" is not a ZIP code, which has five digits or nine.`;
}

export const stateFault = (country: string, state: string): string =>
  `"${state}" is not a state of ${country}.`;

export const addressInput = z
  .strictObject({
    name: text(),
    line1: text(),
    line2: optionalText(),
    city: text(),
    county: optionalText(),
    state: optionalText(),
    // Some countries have no postcodes.
    postalCode: text(20, 0),
    country: countryInput,
  })
  .transform((address, context): Address => {
    const fault = (field: string, message: string) =>
      context.addIssue({ code: 'custom', path: [field], message });
    const { country } = address;
    const state = address.state && findState(country, address.state);
    if (!state && needsState(country)) {
      fault(
        'state',
        address.state ? stateFault(country, address.state) : `An address in ${country} needs a state.`,
      );
    }
    const postalFault = postalCodeFault(country, address.postalCode);
    if (postalFault) fault('postalCode', postalFault);
    return { ...address, state: state ?? address.state };
  });

export const optionalAddress = optional(addressInput);
