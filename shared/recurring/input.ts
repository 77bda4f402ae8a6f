import { z } from 'zod';
import { checkoutInput, linesInput } from '../checkout/input.js';
import { idempotencyKey, optional, text, uuid, wholeNumber } from '../input/fields.js';

const MOST_IN_A_YEAR = { DAY: 365, WEEK: 52, MONTH: 12 };

export const day = z.iso.date('Must be a date such as 2030-01-31.');

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

const cadenceInput = z
  .strictObject({
    every: wholeNumber(1, MOST_IN_A_YEAR.DAY),
    unit: z.enum(['DAY', 'WEEK', 'MONTH']),
    firstDate: day,
    timeZone: text().refine(isTimeZone, 'Is not a time zone. Use a name such as America/Chicago.'),
  })
  .refine(({ every, unit }) => every <= MOST_IN_A_YEAR[unit], {
    path: ['every'],
    message: 'Orders must be at most a year apart.',
  });

/** A checkout's input, less what can be used only once. */
const purchaseInput = z
  .strictObject(checkoutInput.shape)
  .omit({ idempotencyKey: true, cartId: true, expectedTotal: true, email: true })
  .extend({ lines: linesInput, payment: z.strictObject({ method: text(), savedCardId: optional(uuid) }) });
export type RecurringPurchase = z.output<typeof purchaseInput>;

export const newRecurringOrderInput = z.strictObject({
  idempotencyKey,
  name: optional(text()),
  purchase: purchaseInput,
  cadence: cadenceInput,
});

export const recurringOrderChangeInput = z.strictObject({
  name: text().nullish(),
  purchase: optional(purchaseInput),
  cadence: optional(cadenceInput),
});
