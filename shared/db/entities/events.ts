import { defineEntity } from '@mikro-orm/postgresql';
import type { StoreEvent } from '../../events/types.js';
import { json, key, serial } from '../columns.js';

/** An event that its subscribers have not all been given yet. */
export const OutboxEntry = defineEntity({
  name: 'OutboxEntry',
  properties: { position: key(serial()), event: json<StoreEvent>() },
});
