import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { AttentionKind } from '../../attention/kinds.js';
import type { Actor } from '../../auth/caller.js';
import { createdAt, json, key, maybe, text, timestamp, uuid } from '../columns.js';

/** Something that the engine could not settle by itself. */
export const AttentionItem = defineEntity({
  name: 'AttentionItem',
  properties: {
    /** The kind and its subject, so that one trouble is listed once. */
    id: key(text()),
    kind: text<AttentionKind>(),
    message: text(),
    orderId: maybe(uuid()),
    workflowId: maybe(text()),
    createdAt: createdAt(),
    resolvedAt: maybe(timestamp()),
    resolvedBy: maybe(json<Actor>()),
    note: maybe(text()),
  },
  indexes: [{ properties: 'resolvedAt' }, { properties: 'orderId' }],
});
export type AttentionItem = InferEntity<typeof AttentionItem>;
