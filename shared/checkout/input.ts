import { z } from 'zod';
import { optionalAddress } from '../addresses/input.js';
import { holdsCardNumber } from '../input/card-number.js';
import {
  birthDate,
  code,
  coupon,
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

export const couponsInput = z.array(coupon).max(20, 'Must be at most 20 coupons.');

export const feeChoicesInput = z
  .array(z.strictObject({ code: text(), accepted: z.boolean() }))
  .max(20, 'Must be at most 20 choices.');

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
  location: optional(code),
  coupons: optional(couponsInput),
  feeChoices: optional(feeChoicesInput),
  useStoreCredit: optional(z.boolean()),
};

const hasOneSource = (input: { cartId?: unknown; lines?: unknown }) => !input.cartId !== !input.lines;
const oneSource = { path: ['lines'], message: 'Give either lines or a cartId.' };

export const purchaseInput = z.strictObject(purchaseFields).refine(hasOneSource, oneSource);
export type PurchaseInput = z.output<typeof purchaseInput>;

const paymentInput = z
  .strictObject({
    method: text(),
    token: optional(gatewayToken),
    savedCardId: optional(uuid),
    saveCard: optional(z.boolean()),
  })
  .refine(({ token, savedCardId }) => !(token && savedCardId), {
    path: ['token'],
    message: 'Give a token or a saved card, not both.',
  });

const checkoutFields = {
  idempotencyKey,
  ...purchaseFields,
  payment: optional(paymentInput),
  poNumber: optionalText(100),
  expectedTotal: optional(decimal),
  dateOfBirth: optional(birthDate),
  ageToken: optionalText(2000),
};

export const checkoutInput = z.strictObject(checkoutFields).refine(hasOneSource, oneSource);

/** Staff order for the customer with this email, for an account, or for a guest. */
export const staffOrderInput = z
  .strictObject({
    ...checkoutFields,
    lines: linesInput,
    email,
    account: optional(code),
    captureMode: optional(z.enum(['authorize', 'capture'])),
  })
  .transform(({ account, captureMode, ...input }) => ({ ...input, byStaff: { account, captureMode } }));

/** As `staffOrderInput`, for a form that is still being filled in. */
export const staffPurchaseInput = z
  .strictObject({ ...purchaseFields, lines: linesInput, account: optional(code) })
  .transform(({ account, ...input }) => ({ ...input, byStaff: { account, captureMode: undefined } }));

export type CheckoutInput = Omit<z.output<typeof checkoutInput>, 'idempotencyKey'> & {
  byStaff?: z.output<typeof staffOrderInput>['byStaff'];
  /** The store places it on the buyer's standing instruction. */
  unattended?: true;
};
