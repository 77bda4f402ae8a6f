import type { PaymentOption } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import type { PaymentMethod } from '../../shared/db/entities/index.js';
import { byCode } from '../../shared/db/store-settings.js';
import type { ConfiguredMethod } from '../../shared/payments/method-config.js';
import { asOption, offeredMethod } from '../../shared/payments/options.js';
import { refuse } from '../../shared/problems.js';
import { allAgree, type Scope } from '../../shared/runtime/scope.js';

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

const requireMethod = ({ settings }: Scope, code: string, field: string): PaymentMethod =>
  byCode(settings.paymentMethods, code) ??
  refuse('NOT_FOUND', `There is no payment method "${code}".`, field);

export async function chooseMethod(scope: Scope, quote: Quote, code: string): Promise<ConfiguredMethod> {
  const method = requireMethod(scope, code, 'payment.method');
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
    .flatMap((eligible) => asOption(scope, eligible, quote.buyer.customerId !== undefined));
}

/** For a card that is saved or charged apart from any order. */
export function requireOffered(scope: Scope, code: string, field: string): ConfiguredMethod {
  const method = requireMethod(scope, code, field);
  return (
    offeredMethod(scope, method) ??
    refuse('PAYMENT_UNAVAILABLE', `${method.name} is not available in this channel.`, field)
  );
}
