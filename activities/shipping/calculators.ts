import { z } from 'zod';
import { amountSetting } from '../../shared/input/fields.js';
import { amountIn, Decimal, type Amount } from '../../shared/money/money.js';
import type { ShippingCalculatorStrategy, ShippingRate } from '../../shared/strategies/shipping.js';

// A method that names no amount in the channel's currency has no rate there.
const rateOf = (amount: Amount | undefined): ShippingRate[] => (amount === undefined ? [] : [{ amount }]);

const flatConfig = z.object({ amount: amountSetting });

export const flatRate: ShippingCalculatorStrategy<z.output<typeof flatConfig>> = {
  name: 'flat_rate',
  config: flatConfig,
  calculate: (_shipment, { config, channel }) => rateOf(amountIn(config.amount, channel.currency)),
};

const weightConfig = z.object({ base: amountSetting.default('0'), per_kg: amountSetting });

export const byWeight: ShippingCalculatorStrategy<z.output<typeof weightConfig>> = {
  name: 'by_weight',
  config: weightConfig,
  calculate({ weightGrams }, { config, channel }) {
    const base = amountIn(config.base, channel.currency);
    const perKg = amountIn(config.per_kg, channel.currency);
    return rateOf(base && perKg && new Decimal(perKg).times(weightGrams).div(1000).plus(base).toString());
  },
};

const freeAboveConfig = z.object({ amount: amountSetting, threshold: amountSetting });

export const freeAbove: ShippingCalculatorStrategy<z.output<typeof freeAboveConfig>> = {
  name: 'free_above',
  config: freeAboveConfig,
  calculate({ goodsTotal }, { config, channel }) {
    const threshold = amountIn(config.threshold, channel.currency);
    const isFree = threshold !== undefined && new Decimal(goodsTotal).gte(threshold);
    return rateOf(isFree ? '0' : amountIn(config.amount, channel.currency));
  },
};
