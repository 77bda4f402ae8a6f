import {
  allHandlersFinished,
  condition,
  continueAsNew,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import { Mutex } from 'async-mutex';
import { fraudVerdictArrived } from '../../shared/fraud/messages.js';
import { changeOrder, type OrderWorkflowInput } from '../../shared/orders/messages.js';
import { paymentChanged } from '../../shared/payments/messages.js';
import { syncPayments } from '../payments/run-payment.js';
import { local, ordinary } from '../steps.js';
import { catchUp } from './catch-up.js';

/**
 * The only writer of a placed order, one thing at a time. With nothing to wait for it ends,
 * and the next command or signal opens it again from the order's rows.
 */
export async function orderWorkflow({ orderId, wakeAt = 0 }: OrderWorkflowInput): Promise<void> {
  const turn = new Mutex();

  setHandler(changeOrder, (command) =>
    turn.runExclusive(async () => {
      // Not a local activity: that could commit, and then be lost with an update that Temporal never recorded.
      const begun = await ordinary.beginOrderCommand(orderId, command);
      if (begun.problems) return begun;
      wakeAt = await catchUp(orderId);
      return local.orderCommandOutcome(command.id);
    }),
  );

  let syncIsQueued = false;
  setHandler(paymentChanged, async () => {
    if (syncIsQueued) return;
    syncIsQueued = true;
    await turn.runExclusive(async () => {
      syncIsQueued = false;
      await syncPayments(orderId);
      wakeAt = await catchUp(orderId);
    });
  });

  setHandler(fraudVerdictArrived, (verdict) =>
    turn.runExclusive(async () => {
      await local.recordLateVerdict(orderId, verdict);
      wakeAt = await catchUp(orderId);
    }),
  );

  const isDue = () => wakeAt !== null && wakeAt <= Date.now();
  const isDone = () => wakeAt === null && allHandlersFinished();
  const isLong = () => workflowInfo().continueAsNewSuggested;
  while (!isDone() && !isLong()) {
    const planned = wakeAt;
    const hasChanged = () => wakeAt !== planned || isDone() || isLong();
    if (planned === null) await condition(hasChanged);
    else if (!isDue()) await condition(hasChanged, planned - Date.now());
    else {
      await turn.runExclusive(async () => {
        if (isDue()) wakeAt = await catchUp(orderId);
      });
    }
  }
  await condition(allHandlersFinished);
  if (wakeAt !== null) await continueAsNew<typeof orderWorkflow>({ orderId, wakeAt });
}
