import { defineEntity } from '@mikro-orm/postgresql';
import { key, text, timestamp } from '../columns.js';

/** One thing that counts against a rate, until it expires. */
export const RateEvent = defineEntity({
  name: 'RateEvent',
  properties: { counter: key(text()), id: key(text()), expiresAt: timestamp() },
});
