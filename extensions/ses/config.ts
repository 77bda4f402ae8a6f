import { awsSettings, senderSettings, z } from 'pawl/extension';

export const config = z.object({
  ...awsSettings,
  ...senderSettings,
  configuration_set: z
    .string()
    .regex(/^[\w-]{1,64}$/, 'Must be up to 64 letters, digits, dashes and underscores.')
    .optional()
    .describe('The configuration set that each mail is sent with.'),
});

export type Config = z.output<typeof config>;
