import { advanceConfig, isOfflineMethod, netTermsConfig } from '../../shared/b2b/methods.js';
import type { OfflinePlan } from '../../shared/b2b/offline.js';
import type { CheckoutInput } from '../../shared/checkout/input.js';
import type { PaymentOption } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import type { Account, PaymentMethod } from '../../shared/db/entities/index.js';
import { byCode, servesChannel } from '../../shared/db/store-settings.js';
import { Decimal } from '../../shared/money/money.js';
import { dueOf } from '../../shared/orders/funds.js';
import { refuse, Refusal, toOutcome } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { passesRules } from '../payments/methods.js';
import { creditProblem } from './credit-line.js';

const FIELD = 'payment.method';

/** Refuses a method that is not open to this purchase. The credit is only looked at here, and taken later. */
async function planFor(
  scope: Scope,
  quote: Quote,
  account: Account | undefined,
  method: PaymentMethod,
): Promise<OfflinePlan> {
  if (!servesChannel(method, scope.channel) || !(await passesRules(scope, quote, method)))
    refuse('PAYMENT_UNAVAILABLE', `${method.name} is not available for this order.`, FIELD);
  if (method.gateway === 'offline') {
    const { instructions, pay_within_days: days } = advanceConfig.parse(method.config);
    return { method: method.code, kind: 'advance', days, instructions };
  }
  const refusal = await creditProblem(scope.db, account, new Decimal(dueOf(quote)), quote.currency, FIELD);
  if (refusal) throw new Refusal([refusal]);
  const config = netTermsConfig.parse(method.config);
  return {
    method: method.code,
    kind: 'terms',
    days: account!.terms!.netDays,
    instructions: config.instructions,
    reminders: {
      daysBefore: config.remind_days_before,
      everyDays: config.overdue_every_days,
      times: config.overdue_reminders,
    },
  };
}

/** Nothing where the buyer chose a gateway, or has nothing to pay. */
export async function planOffline(
  scope: Scope,
  { input: { payment }, quote, account }: { input: CheckoutInput; quote: Quote; account?: Account },
): Promise<OfflinePlan | undefined> {
  const method = byCode(scope.settings.paymentMethods, payment?.method);
  if (!method || !isOfflineMethod(scope.engine, method) || new Decimal(dueOf(quote)).isZero())
    return undefined;
  const cardField = (['token', 'savedCardId', 'saveCard'] as const).find((field) => payment![field]);
  if (cardField) refuse('INVALID_INPUT', `${method.name} takes no card.`, `payment.${cardField}`);
  return planFor(scope, quote, account, method);
}

export async function offlineOptions(
  scope: Scope,
  quote: Quote,
  account?: Account,
): Promise<PaymentOption[]> {
  const options: PaymentOption[] = [];
  for (const method of scope.settings.paymentMethods) {
    if (!isOfflineMethod(scope.engine, method)) continue;
    const { value: plan } = await toOutcome(() => planFor(scope, quote, account, method));
    if (!plan) continue;
    options.push({
      code: method.code,
      name: method.name,
      gateway: method.gateway,
      requiresCvv: false,
      requiresBillingAddress: false,
      canSaveCard: false,
      clientConfig: { days: plan.days, instructions: plan.instructions },
    });
  }
  return options;
}
