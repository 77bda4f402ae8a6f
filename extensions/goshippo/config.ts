import { countryInput, link, secret, text, wholeNumber, z } from 'pawl/extension';

const side = (name: string, inches: number) =>
  z
    .number()
    .positive()
    .default(inches)
    .describe(`The ${name} in inches of the box for goods without dimensions.`);

export const config = z.object({
  api_token: secret().describe('The API token. One that starts with shippo_test_ buys only test labels.'),
  origin_postal_code: text(20).describe('The postcode that goods ship from.'),
  origin_country: countryInput.default('US').describe('The country that goods ship from.'),
  origin_state: text()
    .optional()
    .describe('The state that goods ship from. Labels need it in the US, Canada and Australia.'),
  origin_city: text().optional().describe('The city that goods ship from. Labels need it.'),
  origin_street: text().optional().describe('The street that goods ship from. Labels need it.'),
  origin_name: text().optional().describe("The sender's name. Labels need it."),
  origin_phone: text(30).optional().describe("The sender's phone number, which some carriers want."),
  origin_email: text().optional().describe("The sender's email address, which some carriers want."),
  parcel_length: side('length', 10),
  parcel_width: side('width', 8),
  parcel_height: side('height', 4),
  label_file_type: z
    .enum(['PDF_4x6', 'PDF', 'PNG', 'ZPLII'])
    .default('PDF_4x6')
    .describe("A label's format."),
  tracking_poll_enabled: z
    .boolean()
    .default(true)
    .describe('Ask Shippo where the parcels with its labels are.'),
  poll_interval_minutes: wholeNumber(15, 1440).default(60).describe('Minutes between polls.'),
  webhook_secret: secret()
    .optional()
    .describe("The HMAC secret of Shippo's webhooks. Without it they are refused."),
  notify_customer_on_update: z
    .boolean()
    .default(false)
    .describe("Tell the buyer when a parcel's status changes."),
  base_url: link.default('https://api.goshippo.com').describe("The address of Shippo's API."),
});

export type Config = z.output<typeof config>;
