import { randomUUID } from 'node:crypto';
import type { Caller } from '../../shared/auth/caller.js';
import { mapFields, within } from '../../shared/problems.js';
import type { RecurringPurchase } from '../../shared/recurring/input.js';
import type { Scope } from '../../shared/runtime/scope.js';
import { planCheckout } from '../checkout/plan.js';
import { resolvePurchase } from '../checkout/purchase.js';
import { quotePurchase } from '../checkout/quote-purchase.js';

/** Refuses what a checkout would refuse today before it reserves anything. It stores nothing. */
export const checkPurchase = (scope: Scope, caller: Caller, purchase: RecurringPurchase): Promise<void> =>
  within('purchase', async () => {
    // Credit that covers today's order would leave the payment method unchecked.
    const input = { ...purchase, useStoreCredit: false };
    const resolved = await resolvePurchase(scope, caller, input);
    const quote = await quotePurchase(scope, resolved, { final: true });
    await mapFields(
      (field) => (field === 'payment.token' ? 'payment.savedCardId' : field),
      () => planCheckout(scope, { caller, input, quote, account: resolved.account }, randomUUID()),
    );
  });
