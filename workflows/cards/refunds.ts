import { allHandlersFinished, condition, setHandler } from '@temporalio/workflow';
import { Mutex } from 'async-mutex';
import { refundCharge } from '../../shared/cards/messages.js';
import { sendDueReversals } from '../payments/run-payment.js';
import { ordinary } from '../steps.js';

/** Takes the refunds of one of staff's charges in turn, and stays until each is done or listed for staff. */
export async function chargeRefundsWorkflow(chargeId: string): Promise<void> {
  const turn = new Mutex();
  setHandler(refundCharge, (request) =>
    turn.runExclusive(async () => {
      // Not a local activity: that could commit, and then be lost with an update that Temporal never recorded.
      const queued = await ordinary.queueChargeRefund(request);
      if (!queued.problems) await sendDueReversals(chargeId);
      return queued;
    }),
  );

  for (;;) {
    await condition(allHandlersFinished);
    const waitMs = await turn.runExclusive(() => sendDueReversals(chargeId));
    if (waitMs !== null) await condition(() => !allHandlersFinished(), waitMs);
    else if (allHandlersFinished()) return;
  }
}
