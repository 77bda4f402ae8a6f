import {
  defineExtension,
  feeAmount,
  type ClaimPolicyStrategy,
  type FeeCalculationStrategy,
} from 'pawl/extension';
import { config, SEEDED_REASONS, type Config } from './config.js';

const NAME = 'package_protection';

const fee: FeeCalculationStrategy<Config> = {
  name: NAME,
  calculate({ lines }, { config: settings, channel }) {
    const shipped = lines.filter((line) => line.requiresShipping);
    if (shipped.length === 0) return [];
    const formula = {
      type: settings.default_calculation_type,
      amount: settings.default_flat_amount,
      percent: settings.default_percent,
      unitsPerBox: settings.units_per_box,
      gramsPerBox: settings.grams_per_box,
    };
    return [
      {
        code: NAME,
        name: settings.fee_name,
        amount: feeAmount(formula, shipped, channel.currency).toString(),
        taxCategory: settings.tax_category,
        optional: settings.auto_attach ? 'opt_out' : 'opt_in',
      },
    ];
  },
};

const policy: ClaimPolicyStrategy<Config> = {
  name: NAME,
  formFor({ acceptedFees }, context) {
    if (!acceptedFees.includes(NAME)) return undefined;
    const settings = config.parse(context.config);
    const extra = Object.entries(settings.extra_reasons).map(([slug, name]) => ({
      slug,
      name,
      message: undefined,
    }));
    const reasons = new Map([...SEEDED_REASONS, ...extra].map((reason) => [reason.slug, reason]));
    const messages = new Map(Object.entries(settings.reason_messages));
    return {
      header: settings.claim_header_message,
      footer: settings.claim_footer_message,
      reasons: [...reasons.values()].map((reason) => ({
        ...reason,
        message: messages.get(reason.slug) ?? reason.message,
      })),
    };
  },
};

export default defineExtension({
  manifest: {
    name: NAME,
    version: '1.0.0',
    description:
      'An optional fee that lets the buyer claim a replacement for goods that are lost or damaged.',
    category: 'shipping',
    config_schema: config,
  },
  strategies: { feeCalculation: [fee], claimPolicy: [policy] },
});
