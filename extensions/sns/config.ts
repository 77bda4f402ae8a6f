import { awsSettings, z } from 'pawl/extension';

export const config = z.object({
  ...awsSettings,
  sender_id: z
    .string()
    .regex(
      /^(?=.*[A-Za-z])[A-Za-z\d]{3,11}$/,
      'Must be 3 to 11 letters and digits, with at least one letter.',
    )
    .optional()
    .describe('The name that recipients see as the sender. Those in the US do not.'),
  sms_type: z
    .enum(['Transactional', 'Promotional'])
    .default('Transactional')
    .describe("Sent with each message, so the account's own default does not count."),
});

export type Config = z.output<typeof config>;
