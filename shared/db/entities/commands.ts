import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Actor } from '../../auth/caller.js';
import type { Outcome } from '../../problems.js';
import { createdAt, json, key, maybe, serial, text } from '../columns.js';

/** What a step decided, so that a second run of it answers the same and changes nothing. */
export const StepResult = defineEntity({
  name: 'StepResult',
  properties: {
    id: key(text()),
    /** A keyed hash of the input, where the id comes from a caller's idempotency key. */
    fingerprint: maybe(text()),
    outcome: maybe(json<Outcome<unknown>>()),
    createdAt: createdAt(),
  },
});

export const AuditEntry = defineEntity({
  name: 'AuditEntry',
  properties: {
    id: key(serial()),
    action: text(),
    actor: json<Actor>(),
    details: json<Record<string, unknown>>(),
    createdAt: createdAt(),
  },
});
export type AuditEntry = InferEntity<typeof AuditEntry>;
