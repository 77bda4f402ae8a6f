import { link, secret, z } from 'pawl/extension';

const sid = (prefix: string) =>
  z.string().regex(new RegExp(`^${prefix}[\\da-fA-F]{32}$`), `Must be ${prefix} and 32 hex digits.`);

export const config = z
  .object({
    account_sid: sid('AC').describe("The account's SID, which starts with `AC`."),
    auth_token: secret().describe("The account's auth token."),
    from_number: z
      .string()
      .regex(/^(\+[1-9]\d{6,14}|\d{5,6})$/, 'Must be a number like "+15125550123", or a short code.')
      .optional()
      .describe("One of the account's numbers or short codes. Give this, `messaging_service_sid` or both."),
    messaging_service_sid: sid('MG')
      .optional()
      .describe('A messaging service. It picks the sender from its pool, unless `from_number` is set.'),
    base_url: link.default('https://api.twilio.com').describe("The API's address."),
  })
  .refine((settings) => settings.from_number ?? settings.messaging_service_sid, {
    path: ['from_number'],
    error: 'Give from_number or messaging_service_sid.',
  });

export type Config = z.output<typeof config>;
