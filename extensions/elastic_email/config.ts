import { link, secret, senderSettings, z } from 'pawl/extension';

export const config = z
  .object({
    api_key: secret().describe('A key with the access level `SendHttp`.'),
    ...senderSettings,
    base_url: link
      .optional()
      .describe('The address of API v4, with its `/v4`. Without it, `https://api.elasticemail.com/v4`.'),
    api_url: link.optional().describe('Another name for `base_url`.'),
  })
  .refine(({ base_url, api_url }) => !base_url || !api_url || base_url === api_url, {
    path: ['api_url'],
    error: 'Give base_url or api_url, not both.',
  });

export type Config = z.output<typeof config>;

export const baseUrlOf = ({ base_url, api_url }: Config) =>
  base_url ?? api_url ?? 'https://api.elasticemail.com/v4';
