import { z } from 'zod';
import { optionalAddress } from '../addresses/input.js';
import { holdsCardNumber } from '../input/card-number.js';
import {
  decimal,
  email,
  idempotencyKey,
  optional,
  optionalText,
  sku,
  text,
  uuid,
  wholeNumber,
} from '../input/fields.js';
import { MAX_LINES, MAX_QUANTITY } from './lines.js';

export const lineInput = z.strictObject({ sku, quantity: wholeNumber(1, MAX_QUANTITY) });

export const linesInput = z
  .array(lineInput)
  .min(1, 'Needs at least one line.')
  .max(MAX_LINES, `Must have at most ${MAX_LINES} lines.`);

export const gatewayToken = text(8192).refine(
  (token) => !holdsCardNumber(token),
  "Looks like a card number. Send the gateway's one-time token instead.",
);

const purchaseFields = {
  cartId: optional(uuid),
  lines: optional(linesInput),
  email: optional(email),
  shippingAddress: optionalAddress,
  billingAddress: optionalAddress,
  shippingMethod: optionalText(),
};

const hasOneSource = (input: { cartId?: unknown; lines?: unknown }) => !input.cartId !== !input.lines;
const oneSource = { path: ['lines'], message: 'Give either lines or a cartId.' };

export const purchaseInput = z.strictObject(purchaseFields).refine(hasOneSource, oneSource);
export type PurchaseInput = z.output<typeof purchaseInput>;

export const checkoutInput = z
  .strictObject({
    idempotencyKey,
    ...purchaseFields,
    payment: optional(z.strictObject({ method: text(), token: optional(gatewayToken) })),
    expectedTotal: optional(decimal),
  })
  .refine(hasOneSource, oneSource);
export type CheckoutInput = Omit<z.output<typeof checkoutInput>, 'idempotencyKey'>;
