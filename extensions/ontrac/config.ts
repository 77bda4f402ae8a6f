import { decimal, link, secret, text, z } from 'pawl/extension';

const ACCOUNT = [
  'wsid',
  'wskey',
  'customer_branch',
  'origin_street',
  'origin_city',
  'origin_state',
  'origin_postal_code',
] as const;

export const config = z
  .object({
    wsid: text()
      .optional()
      .describe('The Web Services ID. Without it and the key, only the fallback is offered.')
      .meta({ title: 'WSID' }),
    wskey: secret().optional().describe('The Web Services key.').meta({ title: 'WSKey' }),
    customer_branch: text().optional().describe("The account's branch code. Required with the credentials."),
    origin_name: text().default('Shipping').describe('Who hands the parcels over.'),
    origin_street: text()
      .optional()
      .describe("The street of the account's own address. Required with the credentials."),
    origin_city: text().optional().describe('Its city. Required with the credentials.'),
    origin_state: text().optional().describe('Its state, such as CA. Required with the credentials.'),
    origin_postal_code: text(20).optional().describe('Its ZIP code. Required with the credentials.'),
    origin_phone: text(30).optional().describe('Its phone number.'),
    fallback_enabled: z
      .boolean()
      .default(true)
      .describe('Offer a rate by weight while OnTrac cannot be asked.'),
    fallback_base: decimal.default('9.00').describe("The fallback's price before weight, in USD."),
    fallback_per_pound: decimal
      .default('0.75')
      .describe('What the fallback adds for each pound begun, in USD.'),
    base_url: link.default('https://ws.ontrac.com').describe("The address of OnTrac's API."),
  })
  .superRefine((settings, context) => {
    if (!settings.wsid && !settings.wskey) return;
    for (const key of ACCOUNT.filter((key) => !settings[key]))
      context.addIssue({ code: 'custom', path: [key], message: 'Is required for live rates.' });
  });

export type Config = z.output<typeof config>;
