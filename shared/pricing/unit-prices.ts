import { answeredAmount } from '../input/answers.js';
import { toAmount, type Amount } from '../money/money.js';
import { refuse } from '../problems.js';
import { ask, type Scope } from '../runtime/scope.js';
import type { PriceCalculationStrategy } from '../strategies/price.js';

export type PriceRequest = Parameters<PriceCalculationStrategy['calculate']>[0];

/** The one way to a price, so that listing, cart, checkout and edit cannot disagree. */
export async function unitPrices(
  scope: Scope,
  { buyer: { customerId, account, group }, items }: PriceRequest,
): Promise<Amount[]> {
  if (items.length === 0) return [];
  const strategy = scope.engine.strategies.resolve('priceCalculation', scope)!;
  const request = {
    buyer: { customerId, account, group },
    items: items.map(({ variantId, sku, quantity, offers }) => ({ variantId, sku, quantity, offers })),
  };
  try {
    const prices = await ask(scope, strategy, (context) => strategy.calculate(request, context));
    if (prices.length !== items.length) throw new Error('It must return one price for each item');
    return prices.map((price) => toAmount(answeredAmount.parse(price), scope.channel.currency));
  } catch (err) {
    scope.engine.logger.error({ err, strategy: strategy.name }, 'A price strategy failed');
    return refuse('EXTENSION_FAILED', 'Prices cannot be worked out just now. Try again later.');
  }
}
