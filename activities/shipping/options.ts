import { z } from 'zod';
import type { ShippingOption } from '../../shared/checkout/types.js';
import type { ShippingMethod } from '../../shared/db/entities/index.js';
import { servesChannel } from '../../shared/db/store-settings.js';
import { answeredAmount, answeredText } from '../../shared/input/answers.js';
import { count, optional } from '../../shared/input/fields.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import { allAgree, ask, type Scope } from '../../shared/runtime/scope.js';
import type { Shipment } from '../../shared/strategies/shipping.js';

const shippingRates = z.array(
  z.object({
    amount: answeredAmount,
    service: optional(answeredText),
    name: optional(answeredText),
    transitDays: optional(count),
  }),
);

export const shippingMethodsOf = ({ settings, channel }: Scope): ShippingMethod[] =>
  settings.shippingMethods.filter((method) => servesChannel(method, channel));

async function optionsOf(
  scope: Scope,
  method: ShippingMethod,
  shipment: Shipment,
): Promise<ShippingOption[]> {
  const { engine, channel } = scope;
  const calculator = engine.strategies.resolve('shippingCalculator', { channel, name: method.calculator });
  const request = { method: { code: method.code, eligibility: method.eligibility }, shipment };
  const judges = engine.strategies.resolveAll('shippingEligibility', channel);
  if (!calculator || !(await allAgree(scope, judges, (judge, context) => judge.isEligible(request, context))))
    return [];

  try {
    const config = calculator.config.parse(method.config);
    const rates = await ask(scope, calculator, (context) => calculator.calculate(shipment, context), {
      config,
    });
    return shippingRates.parse(rates).map(({ amount, service, name, transitDays }) => ({
      code: service ? `${method.code}:${service}` : method.code,
      name: name ?? method.name,
      amount: toAmount(amount, channel.currency),
      taxCategory: method.taxCategory,
      transitDays,
    }));
  } catch (err) {
    engine.logger.error({ err, method: method.code }, 'A shipping calculator failed');
    return [];
  }
}

/** Every way to send the shipment, cheapest first. */
export async function shippingOptions(scope: Scope, shipment: Shipment): Promise<ShippingOption[]> {
  const options = await Promise.all(
    shippingMethodsOf(scope).map((method) => optionsOf(scope, method, shipment)),
  );
  return options.flat().sort((a, b) => new Decimal(a.amount).comparedTo(b.amount));
}

export async function chooseShipping(
  scope: Scope,
  shipment: Shipment,
  code: string,
): Promise<ShippingOption> {
  const method = shippingMethodsOf(scope).find((candidate) => candidate.code === code.split(':')[0]);
  if (!method) refuse('NOT_FOUND', `There is no shipping method "${code}".`, 'shippingMethod');
  const option = (await optionsOf(scope, method, shipment)).find((candidate) => candidate.code === code);
  return (
    option ??
    refuse(
      'SHIPPING_UNAVAILABLE',
      `${method.name} is not available for this order and address.`,
      'shippingMethod',
    )
  );
}
