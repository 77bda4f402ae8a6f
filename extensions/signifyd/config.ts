import { link, secret, text, wholeNumber, z } from 'pawl/extension';

export const configSchema = z
  .strictObject({
    api_key: secret().describe("The team's API key, which also signs its webhooks."),
    team_id: z
      .union([text(), z.int().positive()])
      .optional()
      .describe('Sent with each request, for a key that serves several teams.'),
    review_threshold: wholeNumber(0, 1000)
      .default(500)
      .describe('Below this score, of 0 to 1000, even an accepted order is held. Lower is riskier.'),
    block_threshold: wholeNumber(0, 1000)
      .default(250)
      .describe('Below this score an order is blocked. With both at 0, only Signifyd decides.'),
    base_url: link.default('https://api.signifyd.com').describe("The API's address, without `/v3`."),
  })
  .refine((config) => config.review_threshold >= config.block_threshold, {
    path: ['review_threshold'],
    message: 'Must not be below block_threshold, since a lower score is riskier.',
  });

export type Config = z.output<typeof configSchema>;
