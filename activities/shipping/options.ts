import type { ShippingOption } from '../../shared/checkout/types.js';
import type { ShippingMethod } from '../../shared/db/entities/index.js';
import { byCode, servesChannel } from '../../shared/db/store-settings.js';
import { Decimal, toAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import { allAgree, ask, type Scope } from '../../shared/runtime/scope.js';
import { providerMethodConfig } from '../../shared/shipping/providers.js';
import type { Shipment } from '../../shared/strategies/shipping.js';
import { carrierRates, type CarrierRate } from './carrier-rates.js';
import { shippingRates } from './rates.js';

export const shippingMethodsOf = ({ settings, channel }: Scope): ShippingMethod[] =>
  settings.shippingMethods.filter((method) => servesChannel(method, channel));

async function ratesOf(
  scope: Scope,
  method: ShippingMethod,
  shipment: Shipment,
  final: boolean,
): Promise<CarrierRate[]> {
  const { engine, channel, settings } = scope;
  const provider = byCode(settings.shippingProviders, method.provider);
  if (provider) {
    if (!servesChannel(provider, channel)) return [];
    const { services } = providerMethodConfig.parse(method.config);
    const rates = await carrierRates(scope, provider, shipment, { final });
    return rates.filter(({ service }) => !services || !service || services.includes(service));
  }
  const calculator = engine.strategies.resolve('shippingCalculator', { channel, name: method.calculator });
  if (!calculator) return [];
  const config = calculator.config.parse(method.config);
  return shippingRates.parse(
    await ask(scope, calculator, (context) => calculator.calculate(shipment, context), { config }),
  );
}

async function optionsOf(
  scope: Scope,
  method: ShippingMethod,
  shipment: Shipment,
  final = false,
): Promise<ShippingOption[]> {
  const { engine, channel } = scope;
  const { code, provider, eligibility, taxCategory } = method;
  const request = { method: { code, eligibility }, shipment };
  const judges = engine.strategies.resolveAll('shippingEligibility', channel);
  if (!(await allAgree(scope, judges, (judge, context) => judge.isEligible(request, context)))) return [];

  try {
    return (await ratesOf(scope, method, shipment, final)).map(({ service, name, transitDays, ...rate }) => {
      const amount = toAmount(rate.amount, channel.currency);
      const earlier = toAmount(rate.earlierAmount ?? amount, channel.currency);
      return {
        code: service ? `${code}:${service}` : code,
        name: name ?? method.name,
        amount,
        taxCategory,
        transitDays,
        ...(provider && { carrier: { provider, service } }),
        ...(earlier !== amount && { earlierAmount: earlier }),
      };
    });
  } catch (err) {
    engine.logger.error({ err, method: code }, 'A shipping calculator failed');
    return [];
  }
}

/**
 * Every way to send the shipment, cheapest first. A carrier that takes longer than `carrierWaitMs` goes on in the
 * background, so that a later quote has its rates, and its methods are `pending`.
 */
export async function shippingOptions(
  scope: Scope,
  shipment: Shipment,
  carrierWaitMs?: number,
): Promise<{ options: ShippingOption[]; pending: string[] }> {
  const methods = shippingMethodsOf(scope);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<void>((resolve) => {
    if (carrierWaitMs !== undefined) timer = setTimeout(resolve, carrierWaitMs);
  });
  const answers = await Promise.all(
    methods.map((method) =>
      Promise.race([optionsOf(scope, method, shipment), ...(method.provider ? [late] : [])]),
    ),
  );
  clearTimeout(timer);
  return {
    options: answers
      .flatMap((options) => options ?? [])
      .sort((a, b) => new Decimal(a.amount).comparedTo(b.amount)),
    pending: methods.filter((_method, index) => !answers[index]).map(({ code }) => code),
  };
}

export async function chooseShipping(
  scope: Scope,
  shipment: Shipment,
  code: string,
  final: boolean,
): Promise<ShippingOption> {
  const methods = shippingMethodsOf(scope);
  const method = byCode(methods, code.split(':')[0]);
  if (!method) refuse('NOT_FOUND', `There is no shipping method "${code}".`, 'shippingMethod');
  // A preview lists the other carriers' rates next, so they need not wait for this one's.
  if (!final && method.provider)
    for (const other of methods)
      if (other.provider && other !== method) void optionsOf(scope, other, shipment);
  return (
    byCode(await optionsOf(scope, method, shipment, final), code) ??
    refuse(
      'SHIPPING_UNAVAILABLE',
      `${method.name} is not available for this order and address.`,
      'shippingMethod',
    )
  );
}

/** A carrier's rate may have moved since it was quoted, and not every storefront sends `expectedTotal`. */
export function assertQuotedRate(shipping: ShippingOption | undefined, currency: string): void {
  if (!shipping?.earlierAmount) return;
  const { name, amount, earlierAmount } = shipping;
  refuse(
    'PRICE_CHANGED',
    `${name} is now ${amount} ${currency}, not ${earlierAmount}. Nothing was charged.`,
    'shippingMethod',
  );
}
