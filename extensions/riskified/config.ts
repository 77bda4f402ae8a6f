import { link, secret, text, z } from 'pawl/extension';

export const configSchema = z.strictObject({
  shop_domain: text()
    .regex(/^[!-~]+$/, 'Must be a domain, such as shop.example.com.')
    .describe('The shop as it is registered with Riskified.'),
  auth_token: secret().describe('Signs requests and notifications.'),
  sandbox: z.boolean().default(true).describe("Uses Riskified's sandbox host."),
  flow: z
    .enum(['decide', 'submit'])
    .default('decide')
    .describe('`decide` answers during the checkout. With `submit`, orders are held until the notification.'),
  base_url: link.optional().describe('One host for every call, in place of those that `sandbox` picks.'),
});

export type Config = z.output<typeof configSchema>;
