import { defineEntity } from '@mikro-orm/postgresql';
import { createdAt, key, text } from '../columns.js';

/** A PAWL_SECRET that stored data may still need. A worker adds its own, and `pawl rekey` removes the others. */
export const SecretInUse = defineEntity({
  name: 'SecretInUse',
  properties: {
    /** One of `Keys.secretIds`. */
    id: key(text()),
    /** The same in every row, and sealed. */
    hashKey: text(),
    createdAt: createdAt(),
  },
});
