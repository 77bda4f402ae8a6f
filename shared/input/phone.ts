import { parsePhoneNumberFromString } from 'libphonenumber-js';
import { text } from './fields.js';

/** As E.164, however it was spaced. */
export const phone = text(40).transform((typed, context) => {
  const parsed = parsePhoneNumberFromString(typed, { extract: false });
  if (parsed?.isPossible() && !parsed.ext) return parsed.number;
  context.addIssue('Must be a phone number with its country code, such as +15125550123.');
  return typed;
});
