import { link, secret, text, wholeNumber, z } from 'pawl/extension';

export const config = z.object({
  api_key: secret().describe('The AfterShip API key.'),
  webhook_secret: secret()
    .optional()
    .describe("The secret that signs AfterShip's webhooks. Without it they are refused."),
  auto_register: z.boolean().default(true).describe('Register each new shipment that has a tracking number.'),
  tracking_poll_enabled: z
    .boolean()
    .default(false)
    .describe('Ask for updates, beside or in place of webhooks.'),
  poll_interval_minutes: wholeNumber(15, 1440).default(30).describe('Minutes between polls.'),
  custom_domain: text()
    .regex(/^([a-z\d-]+\.)+[a-z]{2,}$/i, 'Must be a host name, such as track.example.com.')
    .optional()
    .describe('The host of your branded tracking pages, for the links that buyers get.'),
  notify_customer_on_update: z
    .boolean()
    .default(false)
    .describe("Tell the buyer when a shipment's status changes."),
  base_url: link.default('https://api.aftership.com').describe("The address of AfterShip's API."),
});

export type Config = z.output<typeof config>;
