import { z } from 'zod';

// What an extension adds to the admin panel. It is data, so the panel needs no rebuild and runs none of its code.

/** Where a widget can stand, and the variables that its operations get there. */
export const WIDGET_PLACES = {
  dashboard: [],
  order: ['orderId'],
  account: ['account'],
  shippingProvider: ['provider'],
} as const;

const path = z.string().regex(/^\w+(\.\w+)*$/, 'Must be a path into the answer, such as order.number.');
const words = z.string().min(1, 'Must not be empty.');

const field = z.strictObject({
  path,
  label: words,
  format: z.enum(['date', 'dateTime', 'code', 'status', 'link', 'account']).optional(),
});

/** A second step: a list in the mutation's result is offered as checkboxes, and another mutation gets `$chosen`. */
const pick = z.strictObject({
  rows: path,
  value: path,
  label: path,
  detail: path.optional(),
  checked: path,
  hint: words.optional(),
  /** Joins the values into one string. */
  separator: z.string().optional(),
  mutation: words,
});

const action = z.strictObject({
  label: words,
  mutation: words,
  /** Needed beside the view's. */
  permission: words.optional(),
  /** Each key is a variable that staff fill in. */
  form: z.instanceof(z.ZodObject, { error: 'Must be a z.object().' }).optional(),
  /** Makes it an action of each row, and gives the path of each variable in the row. */
  row: z.record(z.string(), path).optional(),
  /** Offers it only where the value is set, or is one of `is`. */
  when: z.strictObject({ path, is: z.array(z.string()).optional() }).optional(),
  confirm: words.optional(),
  danger: z.boolean().optional(),
  /** The toast. `{path}` stands for a value of the mutation's result. */
  success: words.optional(),
  pick: pick.optional(),
});

const view = z.strictObject({
  title: words,
  description: words.optional(),
  permission: words,
  query: words.optional(),
  /** The list to show as a table. Without it the fields are a description list. */
  rows: path.optional(),
  fields: z.array(field).optional(),
  actions: z.array(action).optional(),
});

export const adminPage = view.extend({
  slug: z.string().regex(/^[a-z][a-z0-9-]*$/, 'Must be lower-case letters, digits and -.'),
  /** The count of all rows, for a query that takes `$limit` and `$offset`. */
  total: path.optional(),
});

export const adminWidget = view.extend({
  place: z.enum(Object.keys(WIDGET_PLACES) as Array<keyof typeof WIDGET_PLACES>),
});

export type AdminAction = z.output<typeof action>;
export type AdminPage = z.output<typeof adminPage>;
export type AdminWidget = z.output<typeof adminWidget>;
