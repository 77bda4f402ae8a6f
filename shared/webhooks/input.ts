import { z } from 'zod';
import { EVENT_TYPES } from '../events/types.js';
import { code, optional, text } from '../input/fields.js';
import { isSecret } from './signing.js';

export const DEFAULT_OVERLAP_HOURS = 24;

const url = text(2000)
  .pipe(z.url({ protocol: /^https?$/, error: 'Must be an http or https URL.', abort: true }))
  .refine((value) => {
    const { username, password } = new URL(value);
    return !username && !password;
  }, 'Must not hold a user name or a password.');

export const webhookInput = z.strictObject({
  code,
  url: optional(url),
  events: optional(z.array(z.enum(EVENT_TYPES, 'Is not an event type. The query eventTypes lists them.'))),
  channels: optional(z.array(code)),
  enabled: optional(z.boolean()),
  /** The API encrypts it before it starts a workflow. */
  secret: optional(z.string().refine(isSecret, 'Must be whsec_ and then 24 to 64 bytes in base64.')),
});
export type WebhookChange = z.output<typeof webhookInput>;
