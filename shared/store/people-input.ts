import { z } from 'zod';
import { addressInput } from '../addresses/input.js';
import { ACCOUNT_ROLES } from '../auth/caller.js';
import {
  amountSetting,
  code,
  currency,
  decimal,
  email,
  optional,
  password,
  text,
  uniqueList,
  wholeNumber,
} from '../input/fields.js';
import { phone } from '../input/phone.js';
import { catalogAccessInput } from './compliance-input.js';

export const roleInput = z.strictObject({
  code,
  name: optional(text()),
  permissions: optional(z.array(text())),
});
export type RoleChange = z.output<typeof roleInput>;

const userFields = {
  email,
  name: text().nullish(),
  phone: phone.nullish(),
  /** The API swaps it for its hash before any workflow starts. */
  password: optional(password),
  active: optional(z.boolean()),
};

export const staffInput = z.strictObject({ ...userFields, roles: optional(z.array(code)) });
export type StaffChange = z.output<typeof staffInput>;

export const customerInput = z.strictObject({ ...userFields, group: code.nullish() });
export type CustomerChange = z.output<typeof customerInput>;

export const customerGroupInput = z.strictObject({ code, name: optional(text()) });
export type CustomerGroupChange = z.output<typeof customerGroupInput>;

const locationInput = z.strictObject({
  code,
  name: optional(text()),
  address: addressInput.nullish(),
  taxExempt: optional(z.boolean()),
});
export type LocationChange = z.output<typeof locationInput>;

const memberInput = z.strictObject({
  ...userFields,
  /** Null takes the user out of the account. */
  role: z.enum(ACCOUNT_ROLES).nullish(),
  location: code.nullish(),
  spendingLimit: amountSetting.nullish(),
});
export type MemberChange = z.output<typeof memberInput>;

const termsInput = z.strictObject({
  netDays: optional(wholeNumber(1, 365)),
  creditLimit: decimal.nullish(),
  currency: optional(currency),
  creditHold: optional(z.boolean()),
});

const approvalHours = optional(wholeNumber(1, 30 * 24));

export const accountInput = z.strictObject({
  code,
  name: optional(text()),
  group: code.nullish(),
  taxId: text(50).nullish(),
  taxExempt: optional(z.boolean()),
  catalog: catalogAccessInput.nullish(),
  terms: termsInput.nullish(),
  requiresPoNumber: optional(z.boolean()),
  approvalReminderHours: approvalHours,
  approvalTimeoutHours: approvalHours,
  salesRep: code.nullish(),
  locations: optional(uniqueList(locationInput, 'code', (location) => location.code)),
  users: optional(uniqueList(memberInput, 'email', (user) => user.email)),
});
export type AccountChange = z.output<typeof accountInput>;
