import { amountIn, Decimal } from '../../shared/money/money.js';
import type { PaymentEligibilityStrategy } from '../../shared/strategies/payment.js';

/** Applies a payment method's own `eligibility`. */
export const methodRules: PaymentEligibilityStrategy = {
  name: 'method_rules',
  isEligible({ method: { eligibility: rules }, buyer, total, address }, { channel }) {
    const min = rules.minTotal && amountIn(rules.minTotal, channel.currency);
    const max = rules.maxTotal && amountIn(rules.maxTotal, channel.currency);
    return (
      (rules.countries?.includes(address?.country ?? '') ?? true) &&
      (!rules.signedInOnly || buyer.customerId !== undefined) &&
      (!min || new Decimal(total).gte(min)) &&
      (!max || new Decimal(total).lte(max))
    );
  },
};
