import { CancellationScope, proxyActivities, proxyLocalActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import type { PaymentOutcome, PaymentRequest } from '../../shared/payments/messages.js';
import { ORDINARY, ordinary } from '../steps.js';

const firstTry = proxyLocalActivities<Activities>({
  startToCloseTimeout: '60s',
  retry: { maximumAttempts: 1 },
});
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
