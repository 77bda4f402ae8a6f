import { CancellationScope } from '@temporalio/workflow';
import type { CheckoutPlan, CheckoutRequest } from '../../shared/checkout/messages.js';
import { refuse } from '../../shared/problems.js';
import { keepCard } from '../cards/keep.js';
import { runPayment, syncPayments } from '../payments/run-payment.js';
import { local, ordinary } from '../steps.js';
import type { Inbox } from './inbox.js';

/** In case a webhook is lost, or came before Pawl knew the transaction. */
const ASK_GATEWAY_EVERY_MS = 60_000;

/** Waits for the buyer's return or the gateway's word, whichever comes first. */
async function awaitPaymentAction(
  id: string,
  { orderId, actionTimeoutMs }: CheckoutPlan,
  inbox: Inbox,
): Promise<void> {
  const deadline = Date.now() + actionTimeoutMs;
  const pause = Math.max(ASK_GATEWAY_EVERY_MS, actionTimeoutMs / 50);
  while (await local.showPaymentAction(id, inbox.round)) {
    if (Date.now() >= deadline)
      refuse('TIMED_OUT', 'The payment was not completed in time. Nothing was charged.', 'payment');
    const response = await inbox.wait(Math.min(deadline, Date.now() + pause), { forGateway: true });
    const continuation = response === undefined ? null : await local.queueContinuation(id, inbox.round);
    if (continuation) await runPayment({ ...continuation, response });
    else await syncPayments(orderId);
  }
  inbox.nextRound();
}

export async function pay(
  { id, input, device }: CheckoutRequest,
  plan: CheckoutPlan,
  inbox: Inbox,
): Promise<void> {
  const { token } = input.payment!;
  const { newCard } = plan.payment!;
  if (newCard) await keepCard((steps) => steps.keepCheckoutCard(id, token!), 'payment');

  const status = await CancellationScope.nonCancellable(async () => {
    const sent = await local.payCheckout(id, { token, ip: device.ip });
    return sent.status === 'pending' ? ordinary.awaitPayment(sent.transactionId) : sent.status;
  });
  if (status === 'action_required') await awaitPaymentAction(id, plan, inbox);
  // Placing checks this too, so it is a step of its own only where others come between.
  if (plan.checksAge || plan.scoresPayment) await local.confirmPayment(id);
}

export async function capture(id: string): Promise<void> {
  const queued = await local.queueCheckoutCapture(id);
  if (queued) await runPayment(queued);
}
