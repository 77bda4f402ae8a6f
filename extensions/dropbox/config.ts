import { link, secret, takesNewFiles, text, z, type StrategyContext } from 'pawl/extension';

const API_URL = 'https://api.dropboxapi.com';

export const config = z.object({
  app_key: text(100).describe("The Dropbox app's key."),
  app_secret: secret().describe("The app's secret."),
  refresh_token: secret().describe('From an authorization with `token_access_type=offline`.'),
  access_token: secret().optional().describe('Used until Dropbox refuses it. Pawl gets its own without one.'),
  base_folder: text(500)
    .regex(/^(\/[^/\\\p{Cc}]*[^/\\\p{Cc} .])+$/u, 'Must be like /uploads, with no slash or dot at the end.')
    .default('/pawl-uploads')
    .describe("The folder that holds Pawl's files."),
  base_url: link.default(API_URL).describe('The address for tokens and deletions.'),
  content_url: link
    .optional()
    .describe(
      'The address for uploads and downloads. Without it, `https://content.dropboxapi.com`, or a changed `base_url`.',
    ),
  takes_new_files: takesNewFiles,
});

export type Config = z.output<typeof config>;
export type Context = StrategyContext<Config>;

export const contentUrlOf = ({ base_url, content_url }: Config) =>
  content_url ?? (new URL(base_url).origin === API_URL ? 'https://content.dropboxapi.com' : base_url);
