import { z } from 'zod';
import { optionalAddress } from '../addresses/input.js';
import { OFFLINE_PAYMENT_KINDS } from '../b2b/offline.js';
import { linesInput } from '../checkout/input.js';
import { decimal, link, note, optional, optionalText, text } from '../input/fields.js';
import type { OrderChanges } from './messages.js';

const lines = optional(linesInput);
const amount = optional(decimal);
const offlineEntry = z.object({ amount: decimal, kind: z.enum(OFFLINE_PAYMENT_KINDS), reference: note });

export const ORDER_CHANGE_INPUTS: { [Type in keyof OrderChanges]: z.ZodType<OrderChanges[Type]> } = {
  capture: z.object({ amount }),
  cancel: z.object({ reason: note }),
  refund: z
    .object({
      lines,
      amount,
      restock: optional(z.boolean()),
      toStoreCredit: optional(z.boolean()),
      reason: note,
    })
    .refine((input) => !(input.lines && input.amount), {
      path: ['amount'],
      message: 'Give lines or an amount, not both.',
    }),
  fulfill: z.object({
    lines,
    trackingNumber: optionalText(),
    trackingUrl: optionalText(2000).pipe(link.optional()),
    carrier: optionalText(),
  }),
  modify: z.object({
    lines,
    shippingAddress: optionalAddress,
    shippingMethod: optionalText(),
    expectedTotal: amount,
  }),
  releaseFraudHold: z.object({}),
  transition: z.object({ state: text() }),
  approve: z.object({ note }),
  deny: z.object({ note }),
  recordPayment: offlineEntry,
  recordRefund: offlineEntry,
};
