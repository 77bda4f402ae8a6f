import type { CheckoutInput } from '../../shared/checkout/input.js';
import type { CheckoutPlan } from '../../shared/checkout/messages.js';
import type { Quote } from '../../shared/checkout/types.js';
import { Decimal } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import { chooseMethod } from '../payments/methods.js';
import type { Scope } from '../scope.js';

export async function planPayment(
  scope: Scope,
  quote: Quote,
  payment: CheckoutInput['payment'],
): Promise<CheckoutPlan['payment']> {
  const { grandTotal } = quote.totals;
  if (new Decimal(grandTotal).isZero()) return undefined;
  if (!payment) refuse('INVALID_INPUT', `A payment of ${grandTotal} ${quote.currency} is needed.`, 'payment');

  const { method, gateway, config } = await chooseMethod(scope, quote, payment.method);
  if (!payment.token) refuse('INVALID_INPUT', "The gateway's card token is needed.", 'payment.token');
  if (config.require_billing_address && !quote.billingAddress) {
    refuse('INVALID_INPUT', `${method.name} needs a billing address.`, 'billingAddress');
  }
  const takesMoney = config.capture_mode === 'capture';
  const charges = takesMoney && gateway.charge !== undefined;
  return {
    method: method.code,
    first: charges ? 'charge' : 'authorization',
    thenCapture: takesMoney && !charges,
  };
}
