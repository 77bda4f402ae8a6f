import { defineEntity, type InferEntity } from '@mikro-orm/postgresql';
import { flag, integer, key, maybe, numeric, text } from '../columns.js';

export const TaxRate = defineEntity({
  name: 'TaxRate',
  properties: {
    code: key(text()),
    name: text(),
    percent: numeric(),
    country: text(),
    state: maybe(text()),
    county: maybe(text()),
    city: maybe(text()),
    postalCode: maybe(text()),
    taxCategory: maybe(text()),
    standardOnly: flag(),
    taxesShipping: flag(),
    compound: flag(),
    priority: maybe(integer()),
    /** The narrowest place that the rate names, for finding an address's rates by index. */
    area: text(),
  },
  indexes: [{ properties: ['country', 'area'] }],
});
export type TaxRate = InferEntity<typeof TaxRate>;
