import { link, secret, type StrategyContext, wholeNumber, z } from 'pawl/extension';

export const configSchema = z
  .strictObject({
    account_id: z
      .union([z.string().trim().regex(/^\d+$/, 'Must be a number.'), z.int().positive()])
      .describe("The account's number."),
    license_key: secret().describe('The sandbox has keys of its own.'),
    tier: z
      .enum(['score', 'insights', 'factors'])
      .default('score')
      .describe('`insights` adds what is known of the buyer, and `factors` also the reasons for the score.'),
    review_threshold: wholeNumber(0, 100)
      .default(50)
      .describe('From this score, of 0.01 to 99, the order is held. 100 holds none.'),
    block_threshold: wholeNumber(0, 100)
      .default(80)
      .describe('From this score the checkout or the sign-in fails. 100 blocks none.'),
    sandbox: z.boolean().default(false).describe("Uses MaxMind's sandbox host."),
    base_url: link.optional().describe('Another host than `sandbox` picks, without `/minfraud/v2.0`.'),
  })
  .refine((config) => config.review_threshold <= config.block_threshold, {
    path: ['review_threshold'],
    message: 'Must not be above block_threshold.',
  });

export type Config = z.output<typeof configSchema>;
export type Context = StrategyContext<Config>;
