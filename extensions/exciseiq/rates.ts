import { decimal, placeInput, z } from 'pawl/extension';

const traitValues = z.union([z.string(), z.array(z.string()).min(1)]);

const rate = placeInput({
  name: z.string().trim().min(1).describe("The tax line's description."),
  traits: z
    .record(z.string(), traitValues)
    .refine((traits) => Object.keys(traits).length > 0, 'Name at least one trait.')
    .describe('The goods. Each trait must have one of its values.'),
  ranges: z
    .record(z.string(), z.strictObject({ above: decimal.optional(), up_to: decimal.optional() }))
    .default({})
    .describe('Limits on traits that are numbers, such as abv.'),
  per: z.enum(['unit', 'ml', 'litre', 'gallon', 'gram', 'kilogram', 'ounce', 'pound', 'percent']),
  rate: decimal.describe("In the channel's currency, or a percentage of the line after discounts."),
  times: z.string().optional().describe('A trait that multiplies the rate, such as the packs in a carton.'),
  starts_on: z.iso.date().optional(),
  ends_before: z.iso.date().optional(),
});
export type ExciseRate = z.output<typeof rate>;

export const config = z.object({
  rates: z
    .array(rate)
    .default([])
    .describe("The merchant's excise table, in the channel's currency. It is replaced whole."),
  volume_trait: z
    .string()
    .default('volume_ml')
    .describe("The trait that holds a unit's volume in millilitres."),
  weight_trait: z
    .string()
    .default('net_weight_g')
    .describe("The trait that holds a unit's taxed weight in grams, without its packing."),
  included_in_prices: z
    .boolean()
    .default(false)
    .describe('Reports the excise without adding it to the total.'),
});
export type Config = z.output<typeof config>;
