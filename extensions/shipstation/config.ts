import { countryInput, link, secret, text, wholeNumber, z } from 'pawl/extension';

export const config = z
  .object({
    api_key: secret().describe('The v2 API key, for rates.'),
    origin_postal_code: text(20).describe('The postcode that goods ship from.'),
    origin_city: text().describe('The city that goods ship from.'),
    origin_state: text().describe('The state that goods ship from, such as TX.'),
    origin_country: countryInput.default('US').describe('The country that goods ship from.'),
    carrier_ids: z
      .array(text())
      .min(1)
      .optional()
      .describe("The carriers to ask, such as se-123456. Without it, all of the account's."),
    auto_sync_orders: z.boolean().default(false).describe('Send orders to ShipStation at the sync_trigger.'),
    sync_trigger: z
      .enum(['order_placed', 'awaiting_fulfillment', 'manual'])
      .default('order_placed')
      .describe('When an order is first sent.'),
    tracking_poll_enabled: z
      .boolean()
      .default(false)
      .describe('Record the shipments that ShipStation has made of those orders.'),
    poll_interval_minutes: wholeNumber(5, 1440).default(15).describe('Minutes between polls.'),
    v1_api_key: secret().optional().describe('The v1 API key, for orders and the poll.'),
    v1_api_secret: secret().optional().describe('The v1 API secret.'),
    base_url: link.default('https://api.shipstation.com').describe('The address of the v2 API.'),
    v1_base_url: link.default('https://ssapi.shipstation.com').describe('The address of the v1 API.'),
  })
  .superRefine((settings, context) => {
    const { auto_sync_orders, tracking_poll_enabled, v1_api_key, v1_api_secret } = settings;
    const usesV1 = auto_sync_orders || tracking_poll_enabled || v1_api_key || v1_api_secret;
    if (!usesV1) return;
    for (const key of (['v1_api_key', 'v1_api_secret'] as const).filter((key) => !settings[key]))
      context.addIssue({ code: 'custom', path: [key], message: 'Is required for orders and the poll.' });
  });

export type Config = z.output<typeof config>;
