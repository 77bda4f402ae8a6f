import { amountSetting, decimal, text, z } from 'pawl/extension';

const message = text(2000, 0);
const PACKING_NOTICE =
  'We film every order as it is packed, and will compare your claim with that recording. Please look through all the packaging first.';

export const SEEDED_REASONS = [
  {
    slug: 'damaged',
    name: 'Damaged',
    message:
      'We are sorry that your order arrived damaged. Add a photo and submit the claim, and we will put it right.',
  },
  { slug: 'missing-all', name: 'Missing - All Quantity', message: PACKING_NOTICE },
  { slug: 'missing-partial', name: 'Missing - Partial Quantity', message: PACKING_NOTICE },
];

const slug = z.string().regex(/^[a-z0-9-]{1,50}$/, 'Must be lower-case letters, digits and dashes.');
const boxLimit = z.int().min(1).optional();

export const config = z.object({
  auto_attach: z
    .boolean()
    .default(true)
    .describe('Adds the fee unless the buyer declines it. Otherwise they must accept it.'),
  default_calculation_type: z
    .enum(['flat', 'percent', 'flat_plus_percent', 'per_weight', 'per_box'])
    .default('flat')
    .describe('How the fee is worked out.'),
  default_flat_amount: amountSetting
    .default('4.99')
    .describe('The flat part, or the price of a kilogram or of a box.'),
  default_percent: decimal.default('2').describe('Of the shipped goods after discounts.'),
  units_per_box: boxLimit.describe('A box is full at this many units.'),
  grams_per_box: boxLimit.describe('A box is full at this weight. With neither limit, an order is one box.'),
  fee_name: text().default('Package protection').describe('What buyers see the fee as.'),
  tax_category: text(100).optional().describe('The fee is taxed only where it has one.'),
  claim_header_message: message
    .default('Tell us which items were damaged or did not arrive.')
    .describe('Above the claim form.'),
  claim_footer_message: message
    .default('Once we approve your claim, we send a replacement at no cost to you.')
    .describe('Below the claim form.'),
  reason_messages: z
    .record(slug, message)
    .default({})
    .describe("By a reason's slug, in place of its own message."),
  extra_reasons: z
    .record(slug, text())
    .default({})
    .describe('A name for each slug, beside `damaged`, `missing-all` and `missing-partial`.'),
});

export type Config = z.output<typeof config>;
