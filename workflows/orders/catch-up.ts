import { upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';
import { ORDER_STATE } from '../../shared/search-attributes.js';
import { discardCard } from '../cards/discard.js';
import { runPayment, sendReversals, syncPayments } from '../payments/run-payment.js';
import { local } from '../steps.js';

/** Does all that the order's rows call for now, and gives the time when they next will, or null for never. */
export async function catchUp(orderId: string): Promise<number | null> {
  let agenda = await local.reviewOrder(orderId, Date.now());
  while (agenda.settle) {
    const { status } = await runPayment({ transactionId: agenda.settle });
    // It may have failed because the payment lapsed, or was changed in the gateway's own portal.
    if (status === 'failed') await syncPayments(orderId);
    agenda = await local.reviewOrder(orderId, Date.now());
  }
  if (agenda.dueReversals.length > 0) {
    await sendReversals(agenda.dueReversals);
    agenda = await local.reviewOrder(orderId, Date.now());
  }
  if (agenda.discardCard) await discardCard(agenda.discardCard);
  if (workflowInfo().typedSearchAttributes.get(ORDER_STATE) !== agenda.state) {
    upsertSearchAttributes([{ key: ORDER_STATE, value: agenda.state }]);
  }
  // The worker's clock may be behind Temporal's, and without a pause the order would spin until it caught up.
  const wakeAt = agenda.settle ? 0 : agenda.wakeAt;
  return wakeAt === null ? null : Math.max(wakeAt, Date.now() + 200);
}
