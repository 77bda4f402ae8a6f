import { z } from 'zod';
import { code, email, optional, password, text } from '../input/fields.js';

export const roleInput = z.strictObject({
  code,
  name: optional(text()),
  permissions: optional(z.array(text())),
});
export type RoleChange = z.output<typeof roleInput>;

const userFields = {
  email,
  name: text().nullish(),
  /** The API swaps it for its hash before any workflow starts. */
  password: optional(password),
  active: optional(z.boolean()),
};

export const staffInput = z.strictObject({ ...userFields, roles: optional(z.array(code)) });
export type StaffChange = z.output<typeof staffInput>;

export const customerInput = z.strictObject(userFields);
export type CustomerChange = z.output<typeof customerInput>;
