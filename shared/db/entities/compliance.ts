import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { Edition } from '../../compliance/cache.js';
import type { Condition, Flag, Messages } from '../../compliance/rules.js';
import { flag, integer, json, key, maybe, text, timestamp } from '../columns.js';

export const ComplianceRule = defineEntity({
  name: 'ComplianceRule',
  properties: {
    code: key(text()),
    name: text(),
    enabled: flag(),
    priority: integer(),
    conditions: json<Condition[]>(),
    enforce: json<Flag[]>(),
    messages: json<Messages>(),
  },
});
export type ComplianceRule = InferEntity<typeof ComplianceRule>;

/** One row. */
export const ComplianceState = defineEntity({
  name: 'ComplianceState',
  properties: {
    id: key(text()),
    /** Raised by every change to the rules, and by every request for a rebuild. */
    rulesVersion: integer(),
    /** The latest version that asked for every product to be judged anew. */
    fullVersion: integer(),
    /** What lists are filtered by. It is swapped in one step, once the cache holds all of it. */
    published: json<Edition>(),
    building: maybe(json<Edition>()),
    publishedAt: maybe(timestamp()),
  },
});
export type ComplianceState = InferEntity<typeof ComplianceState>;
