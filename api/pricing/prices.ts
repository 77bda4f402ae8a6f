import DataLoader from 'dataloader';
import { shopperOf } from '../../shared/auth/caller.js';
import { money, type Amount, type Money } from '../../shared/money/money.js';
import { unitPrices } from '../../shared/pricing/unit-prices.js';
import { toOutcome } from '../../shared/problems.js';
import type { ItemToPrice } from '../../shared/strategies/price.js';
import type { Context } from '../context.js';
import { apiError } from '../errors.js';

const loaders = new WeakMap<Context, DataLoader<ItemToPrice, Amount>>();

async function priceAll(context: Context, items: readonly ItemToPrice[]): Promise<Amount[]> {
  const { value, problems } = await toOutcome(() =>
    unitPrices(context, { buyer: shopperOf(context.caller), items: [...items] }),
  );
  if (problems) throw apiError('UNAVAILABLE', problems[0]!.message);
  return value;
}

/** The caller's unit price. All that one response shows are priced in one call of the strategy. */
export async function priceFor(context: Context, item: ItemToPrice): Promise<Money> {
  if (!loaders.has(context))
    loaders.set(context, new DataLoader((items) => priceAll(context, items), { cache: false }));
  return money(await loaders.get(context)!.load(item), context.channel.currency);
}
