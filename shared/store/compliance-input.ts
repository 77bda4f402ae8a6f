import { z } from 'zod';
import { FLAGS, PLACEMENTS } from '../compliance/rules.js';
import { code, count, optional, slug, text } from '../input/fields.js';
import { slugOf } from './catalog-input.js';
import { configInput } from './settings-input.js';

/** The rest of its keys are checked against its type's own schema. */
const conditionInput = z.intersection(
  z.looseObject({ type: code, negate: z.boolean().optional() }),
  configInput,
);
export const conditionsInput = z.array(conditionInput).max(50, 'Must be at most 50 conditions.');

export const complianceRuleInput = z.strictObject({
  code,
  name: optional(text()),
  enabled: optional(z.boolean()),
  priority: optional(count),
  conditions: optional(conditionsInput),
  enforce: optional(z.array(z.enum(FLAGS))),
  messages: optional(z.partialRecord(z.enum(PLACEMENTS), text(2000).nullable())),
});
export type ComplianceRuleChange = z.output<typeof complianceRuleInput>;

const names = z.array(text().transform(slugOf)).optional();
const productSet = z.strictObject({
  products: z.array(slug).optional(),
  categories: names,
  collections: names,
  brands: names,
});

export const catalogAccessInput = z.strictObject({
  only: productSet.optional(),
  except: productSet.optional(),
});
