import { CancellationScope, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import type { PaymentOutcome, PaymentRequest } from '../../shared/payments/messages.js';
import { firstTry, ORDINARY, ordinary } from '../steps.js';

const forAMinute = proxyActivities<Activities>({ ...ORDINARY, scheduleToCloseTimeout: '1m' });
const untilKnown = proxyActivities<Activities>({
  ...ORDINARY,
  retry: { initialInterval: '2s', maximumInterval: '15s' },
});

const unknown = () => undefined;

/** One movement of money. It ends only once the outcome is known, and cannot be cancelled before. */
export function paymentWorkflow(request: PaymentRequest): Promise<PaymentOutcome> {
  return CancellationScope.nonCancellable(async () => {
    const known =
      (await firstTry.moveMoney(request).catch(unknown)) ??
      (await forAMinute.moveMoney(request).catch(unknown));
    if (known) return known;

    await ordinary.listUnknownOutcome(request.transactionId);
    const outcome = await untilKnown.moveMoney(request);
    await ordinary.unlistUnknownOutcome(request.transactionId);
    return outcome;
  });
}
