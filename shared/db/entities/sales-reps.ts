import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import { key, maybe, numeric, reference, text, uuid } from '../columns.js';

export const SalesRep = defineEntity({
  name: 'SalesRep',
  properties: {
    code: key(text()),
    name: text(),
    /** The member of staff who may read this rep's statement. */
    userId: maybe(uuid()),
  },
  uniques: [{ properties: 'userId' }],
});
export type SalesRep = InferEntity<typeof SalesRep>;

export const CommissionRate = defineEntity({
  name: 'CommissionRate',
  properties: {
    /** Made from the rep and the category, so that a pair has one rate. */
    id: key(text()),
    rep: maybe(reference(SalesRep, 'rep')),
    category: maybe(text()),
    percent: numeric(),
  },
});
