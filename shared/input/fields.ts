import { z } from 'zod';
import { Decimal, isCurrency } from '../money/money.js';
import { holdsCardNumber } from './card-number.js';

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
export const isStorable = (value: string): boolean => !value.includes('\0') && !/\p{Surrogate}/u.test(value);
export const NOT_STORABLE = 'Holds a character that cannot be stored.';

export const text = (max = 200, min = 1) =>
  z
    .string()
    .trim()
    .min(min, 'Must not be empty.')
    .max(max, `Must be at most ${max} characters.`)
    .refine(isStorable, NOT_STORABLE);

/** GraphQL clients send null for "not given". Use `.nullish()` where null means "clear it". */
export const optional = <T extends z.ZodType>(schema: T) =>
  schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();

/** Forms send an empty string for a field that was left blank. */
export const optionalText = (max = 200) => optional(text(max, 0).transform((value) => value || undefined));

/** Free text beside a payment, where someone might type a card number. */
export const note = optionalText(2000).refine(
  (value) => !holdsCardNumber(value ?? ''),
  'Must not hold a card number.',
);

export const code = text(100).regex(
  /^[A-Za-z0-9][\w.-]*$/,
  'Must be letters, digits, dots, dashes and underscores, starting with a letter or digit.',
);

export const slug = text().regex(/^[^\s/?#]+$/, 'Must have no spaces, slashes, question marks or hashes.');
export const link = text(2000)
  .pipe(z.url({ protocol: /^https?$/, error: 'Must be an http or https URL.' }))
  .meta({ format: 'uri' });
export const coupon = text(100).toUpperCase();
export const sku = text(100);
export const uuid = z.guid('Is not an id.').toLowerCase();
export const idempotencyKey = text(255);

export const email = text(254)
  .toLowerCase()
  .regex(/^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\.]+(\.[^\s@<>(),;:"\\.]+)+$/u, 'Is not an email address.');

export const password = z
  .string()
  .min(8, 'Must be at least 8 characters.')
  .max(200, 'Must be at most 200 characters.');

export const currency = text(20)
  .toUpperCase()
  .refine(isCurrency, 'Is not an ISO 4217 currency code, such as USD.');

const NOT_A_DECIMAL = 'Must be a number of zero or more, written like 19.90.';

/** A bare number from YAML or JSON is taken only at a size where it is certain to be what was typed. */
export const decimal = z.preprocess(
  (value) => (typeof value === 'number' && String(value).length <= 15 ? String(value) : value),
  z
    .string({ error: (issue) => (issue.input === undefined ? undefined : NOT_A_DECIMAL) })
    .trim()
    .regex(/^\d{1,13}(\.\d{1,8})?$/, NOT_A_DECIMAL),
);

export const amountSetting = z
  .union([decimal, z.record(currency, decimal)], {
    error: 'Must be an amount such as "6.00", or one for each currency, such as { "USD": "6.00" }.',
  })
  .meta({ format: 'amount' });

export const wholeNumber = (min: number, max: number) =>
  z.int('Must be a whole number.').min(min, `Must be at least ${min}.`).max(max, `Must be at most ${max}.`);

export const count = wholeNumber(0, 1_000_000_000);

const NOT_AN_INSTANT =
  'Must be a date such as 2030-01-31, or a time with its zone such as 2030-01-31T09:00:00-06:00.';

/** As ISO text in UTC. A bare date is its first moment in UTC. */
export const instant = z
  .preprocess(
    (value) => (value instanceof Date ? value.toISOString() : value),
    z.union([z.iso.date(), z.iso.datetime({ offset: true })], { error: NOT_AN_INSTANT }),
  )
  .transform((value) => new Date(value).toISOString())
  // PostgreSQL has no year 0, and a zone can move a time into a year that has five digits.
  .refine((value) => /^(?!0000)\d/.test(value), 'Must be in a year from 1 to 9999.');

export const birthDate = z.iso
  .date({ error: 'Must be a date such as 1990-01-31.', abort: true })
  .refine((date) => date >= '1900' && new Date(date) <= new Date(), 'Must be between 1900 and today.');

export const percent = decimal.pipe(
  z.string().refine((value) => new Decimal(value).lte(100), 'Must be at most 100.'),
);

/** A list in which no two entries have the same key. */
export const uniqueList = <T extends z.ZodType>(
  entry: T,
  field: string,
  keyOf: (entry: z.output<T>) => string,
) =>
  z.array(entry).superRefine((entries, context) => {
    const seen = new Set<string>();
    entries.forEach((value, index) => {
      const key = keyOf(value);
      if (seen.has(key)) {
        context.addIssue({ code: 'custom', path: [index, field], message: `"${key}" is listed twice.` });
      }
      seen.add(key);
    });
  });
