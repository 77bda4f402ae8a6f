import { Decimal, decimal, link, secret, text, wholeNumber, z } from 'pawl/extension';
import { FREIGHT_CLASSES } from './freight-class.js';

/** What an empty pallet adds to the height of its load. */
export const DECK_INCHES = 5;

const measure = (max: number) => z.number().min(0, 'Must be at least 0.').max(max, `Must be at most ${max}.`);
const side = measure(636).positive('Must be more than 0.');

export const config = z
  .object({
    api_key: secret().describe('The Priority1 API key.'),
    environment: z.enum(['dev', 'live']).default('dev').describe("Priority1's sandbox, or its live service."),
    origin_postal_code: z
      .string({ error: ({ input }) => (input === undefined ? undefined : 'Must be in quotes.') })
      .regex(/^\d{5}$/, 'Must be a ZIP code of five digits.')
      .describe('The ZIP code where freight is picked up.'),
    pickup_lead_days: wholeNumber(0, 30).default(1).describe('Weekdays from a quote to its pickup.'),
    api_timeout: wholeNumber(1, 45).default(30).describe('How many seconds to wait for rates.'),
    default_freight_class: z
      .preprocess((value) => (typeof value === 'number' ? String(value) : value), z.enum(FREIGHT_CLASSES))
      .default('70')
      .describe('The NMFC class of a product without the trait ltl_freight_class.'),
    pallet_mode: z
      .enum(['simple', 'per_product_dims'])
      .default('simple')
      .describe('With per_product_dims, a unit that overhangs the pallet gets one of its own.'),
    pallet_length: side.default(48).describe("A pallet's length in inches."),
    pallet_width: side.default(40).describe("A pallet's width in inches."),
    max_pallet_weight: measure(50_000)
      .default(2500)
      .describe('The most that a loaded pallet weighs, in pounds.'),
    pallet_tare_weight: measure(1000).default(45).describe('What an empty pallet weighs, in pounds.'),
    pallet_min_weight: measure(50_000)
      .default(0)
      .describe('The least weight declared for a pallet, in pounds.'),
    pallet_min_height: measure(120)
      .default(0)
      .describe(
        'The least height declared for a pallet, in inches. With 0, goods without dimensions count as 48.',
      ),
    max_pallet_height: measure(120)
      .gt(DECK_INCHES, `Must be more than ${DECK_INCHES}.`)
      .default(94)
      .describe('The greatest height of a loaded pallet, in inches.'),
    min_weight: measure(50_000)
      .default(0)
      .describe('Freight is offered only for goods of at least this many pounds.'),
    max_rates: wholeNumber(0, 1000)
      .default(0)
      .describe('How many of the cheapest rates to offer. 0 for all.'),
    transit_days_padding: wholeNumber(0, 60)
      .default(0)
      .describe("Days added to each carrier's transit time."),
    allowed_carriers: text(2000, 0)
      .regex(/^([a-z]{2,4}\s*(,\s*|$))*$/i, 'Must be SCAC codes between commas, such as SAIA, ODFL.')
      .default('')
      .describe('SCAC codes between commas. Empty for every carrier.'),
    fallback_enabled: z
      .boolean()
      .default(false)
      .describe('Offer fallback_rate while Priority1 cannot be asked.'),
    fallback_rate: decimal.default('0').describe("The fallback's price in USD."),
    fallback_label: text().default('LTL Freight Shipping').describe("The fallback's name."),
    base_url: link.optional().describe("The address of Priority1's API, in place of the environment's."),
  })
  .refine((settings) => settings.max_pallet_weight > settings.pallet_tare_weight, {
    path: ['max_pallet_weight'],
    message: 'Must be more than pallet_tare_weight.',
  })
  .superRefine(({ fallback_enabled, fallback_rate }, context) => {
    if (context.issues.length > 0 || !fallback_enabled || !new Decimal(fallback_rate).isZero()) return;
    const message = 'Must be more than 0 where the fallback is on, or an outage would make freight free.';
    context.addIssue({ code: 'custom', path: ['fallback_rate'], message });
  });

export type Config = z.output<typeof config>;
