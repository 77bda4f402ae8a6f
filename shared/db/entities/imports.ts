import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import type { ImportKind } from '../../import/kinds.js';
import type { Problem } from '../../problems.js';
import {
  createdAt,
  flag,
  integer,
  json,
  key,
  maybe,
  reference,
  serial,
  text,
  timestamp,
  uuid,
} from '../columns.js';

export const ImportJob = defineEntity({
  name: 'ImportJob',
  properties: {
    id: key(uuid()),
    kind: text<ImportKind>(),
    dryRun: flag(),
    status: text<'RUNNING' | 'DONE' | 'FAILED'>(),
    format: maybe(text()),
    rows: maybe(integer()),
    rowsDone: integer(),
    products: integer(),
    variants: integer(),
    taxRates: integer(),
    created: integer(),
    problems: json<Problem[]>(),
    createdAt: createdAt(),
    endedAt: maybe(timestamp()),
  },
});
export type ImportJob = InferEntity<typeof ImportJob>;

/** Checked rows that wait to be saved. They are kept here so that the file is read once, and stays out of the history. */
export const ImportPage = defineEntity({
  name: 'ImportPage',
  properties: {
    jobId: key(reference(ImportJob, 'job_id', 'cascade')),
    number: key(integer()),
    /** JSON, kept as text since nothing looks inside it. */
    lines: text(),
  },
});

export const ImportNote = defineEntity({
  name: 'ImportNote',
  properties: {
    id: key(serial()),
    jobId: reference(ImportJob, 'job_id', 'cascade'),
    refused: flag(),
    /** Empty for a note on the whole file. */
    row: maybe(integer()),
    message: text(),
  },
  indexes: [{ properties: ['jobId', 'refused', 'row'] }],
});
