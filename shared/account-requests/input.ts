import { z } from 'zod';
import { addressInput, optionalAddress } from '../addresses/input.js';
import { code, note, optional, optionalText, text } from '../input/fields.js';
import { accountInput } from '../store/people-input.js';

const MAX_LOCATIONS = 20;
const TOO_MANY = `Must be at most ${MAX_LOCATIONS} locations.`;

export const applicationInput = z
  .object({
    companyName: text(),
    contactName: text(),
    contactPhone: optionalText(40),
    taxId: optionalText(50),
    taxExempt: optional(z.boolean()),
    locations: z
      .array(z.object({ name: optionalText(), address: addressInput }))
      .min(1, 'Give at least one address.')
      .max(MAX_LOCATIONS, TOO_MANY),
  })
  .refine(({ taxExempt, taxId }) => taxId || !taxExempt, {
    path: ['taxId'],
    message: 'Is needed to ask for an exemption.',
  });
export type Application = z.output<typeof applicationInput>;

export const askedChangeInput = z.object({
  name: optional(text()),
  taxId: optionalText(50),
  taxExempt: optional(z.boolean()),
  locations: optional(
    z
      .array(
        z.object({
          code: optional(code),
          name: optional(text()),
          address: optionalAddress,
          taxExempt: optional(z.boolean()),
        }),
      )
      .max(MAX_LOCATIONS, TOO_MANY),
  ),
  removeLocations: optional(z.array(code).max(MAX_LOCATIONS, TOO_MANY)),
});
export type AskedChange = z.output<typeof askedChangeInput>;

/** What staff choose for a new account. */
export const newAccountInput = accountInput.pick({
  code: true,
  name: true,
  group: true,
  terms: true,
  taxExempt: true,
});
export type NewAccount = z.output<typeof newAccountInput>;

export const rejectionInput = z.object({ note: note.refine(Boolean, 'Must not be empty.') });
