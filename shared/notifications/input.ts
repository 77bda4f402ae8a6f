import { z } from 'zod';
import { code, text } from '../input/fields.js';

export const TEXT_FIELDS = ['subjectTemplate', 'bodyTemplate', 'htmlTemplate', 'smsTemplate'] as const;

/** Null brings back a key's default. */
export const templateInput = z.strictObject({
  code,
  enabled: z.boolean().nullish(),
  subjectTemplate: text(500).nullish(),
  bodyTemplate: text(20_000).nullish(),
  htmlTemplate: text(100_000).nullish(),
  smsTemplate: text(1000).nullish(),
});
export type TemplateChange = z.output<typeof templateInput>;
