import type { PaymentOption } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import type { PaymentMethod } from '../../shared/db/entities/index.js';
import { byCode, servesChannel } from '../../shared/db/store-settings.js';
import { configure, type ConfiguredMethod } from '../../shared/payments/method-config.js';
import { refuse } from '../../shared/problems.js';
import { allAgree, type Scope } from '../../shared/runtime/scope.js';
import type { PaymentProcessStrategy } from '../../shared/strategies/payment.js';

const CARD_NOTICE =
  'Unless you save it, our payment provider keeps your card for this order alone, in case the total changes. It is deleted once the order is charged or cancelled.';

/** A token works once, so an order that may need a new authorization needs its card kept. */
export const keepsCardForEdits = (gateway: PaymentProcessStrategy, captureMode: string): boolean =>
  captureMode === 'authorize' && gateway.keepCard !== undefined;

/** The method with its gateway, where the channel can take new payments with it. */
export function offeredMethod(
  { engine, channel }: Scope,
  method: PaymentMethod,
): ConfiguredMethod | undefined {
  const gateway = engine.strategies.resolve('paymentProcess', { channel, name: method.gateway });
  if (!gateway || !servesChannel(method, channel)) return undefined;
  try {
    const configured = configure(method, gateway);
    return (configured.config.supported_currencies?.includes(channel.currency) ?? true)
      ? configured
      : undefined;
  } catch (err) {
    engine.logger.error(
      { err, method: method.code },
      "A payment method's settings no longer suit its gateway",
    );
    return undefined;
  }
}

export function passesRules(scope: Scope, quote: Quote, method: PaymentMethod): Promise<boolean> {
  const request = {
    method: { code: method.code, gateway: method.gateway, eligibility: method.eligibility },
    buyer: quote.buyer,
    total: quote.totals.grandTotal,
    address: quote.billingAddress,
  };
  const judges = scope.engine.strategies.resolveAll('paymentEligibility', scope.channel);
  return allAgree(scope, judges, (judge, context) => judge.isEligible(request, context));
}

async function eligibleMethod(
  scope: Scope,
  quote: Quote,
  method: PaymentMethod,
): Promise<ConfiguredMethod | undefined> {
  const offered = offeredMethod(scope, method);
  return offered && (await passesRules(scope, quote, method)) ? offered : undefined;
}

export async function chooseMethod(scope: Scope, quote: Quote, code: string): Promise<ConfiguredMethod> {
  const method = byCode(scope.settings.paymentMethods, code);
  if (!method) refuse('NOT_FOUND', `There is no payment method "${code}".`, 'payment.method');
  const eligible = await eligibleMethod(scope, quote, method);
  return (
    eligible ??
    refuse('PAYMENT_UNAVAILABLE', `${method.name} is not available for this order.`, 'payment.method')
  );
}

export async function paymentOptions(scope: Scope, quote: Quote): Promise<PaymentOption[]> {
  const methods = await Promise.all(
    scope.settings.paymentMethods.map((method) => eligibleMethod(scope, quote, method)),
  );
  return methods
    .filter((eligible) => eligible !== undefined)
    .flatMap(({ method, gateway, config }) => {
      try {
        return {
          code: method.code,
          name: method.name,
          gateway: gateway.name,
          requiresCvv: config.require_cvv,
          requiresBillingAddress: config.require_billing_address,
          cardBrands: config.allowed_card_brands,
          canSaveCard: gateway.keepCard !== undefined && quote.buyer.customerId !== undefined,
          cardNotice: keepsCardForEdits(gateway, config.capture_mode) ? CARD_NOTICE : undefined,
          clientConfig: gateway.clientConfig?.(config) ?? {},
        };
      } catch (err) {
        scope.engine.logger.error({ err, method: method.code }, 'A gateway gave no settings for the browser');
        return [];
      }
    });
}

/** For a card that is saved or charged apart from any order. */
export function requireOffered(scope: Scope, code: string, field: string): ConfiguredMethod {
  const method = byCode(scope.settings.paymentMethods, code);
  if (!method) refuse('NOT_FOUND', `There is no payment method "${code}".`, field);
  return (
    offeredMethod(scope, method) ??
    refuse('PAYMENT_UNAVAILABLE', `${method.name} is not available in this channel.`, field)
  );
}
