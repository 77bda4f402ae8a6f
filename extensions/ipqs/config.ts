import { link, secret, type StrategyContext, wholeNumber, z } from 'pawl/extension';

export const configSchema = z
  .strictObject({
    api_key: secret().describe("The account's private API key."),
    strictness: wholeNumber(0, 3)
      .default(1)
      .describe('From 0, lenient, to 3. Above 1, expect more good buyers to be held. Emails get at most 2.'),
    review_threshold: wholeNumber(0, 101)
      .default(75)
      .describe('From this score, of 0 to 100, the order is held. 101 holds none.'),
    block_threshold: wholeNumber(0, 101)
      .default(90)
      .describe('From this score the checkout fails. 101 blocks none.'),
    base_url: link.default('https://www.ipqualityscore.com/api').describe("The API's address."),
  })
  .refine((config) => config.review_threshold <= config.block_threshold, {
    path: ['review_threshold'],
    message: 'Must not be above block_threshold.',
  });

export type Config = z.output<typeof configSchema>;
export type Context = StrategyContext<Config>;
