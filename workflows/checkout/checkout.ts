import {
  CancellationScope,
  getExternalWorkflowHandle,
  isCancellation,
  upsertSearchAttributes,
} from '@temporalio/workflow';
import { actorOf } from '../../shared/auth/caller.js';
import { cartOrdered, cartWorkflowId } from '../../shared/carts/messages.js';
import type { CheckoutRequest } from '../../shared/checkout/messages.js';
import { problem, type Outcome, type Problem } from '../../shared/problems.js';
import { ORDER_NUMBER } from '../../shared/search-attributes.js';
import { discardCard } from '../cards/discard.js';
import { finishReversals, sendDueReversals } from '../payments/run-payment.js';
import { problemsOf } from '../refusals.js';
import { local, ordinary } from '../steps.js';
import { verifyAge } from './age.js';
import { Inbox } from './inbox.js';
import { capture, pay } from './pay.js';

type Result = Outcome<{ orderNumber: string }>;

const CANCELLED = problem('INTERRUPTED', 'The store stopped this checkout. Nothing was charged.');

/** Ends as exactly one order, or as nothing at all. */
export async function checkoutWorkflow(request: CheckoutRequest): Promise<Result> {
  try {
    return await announce(request, await buy(request));
  } catch (error) {
    const problems = isCancellation(error) ? [CANCELLED] : problemsOf(error);
    // Anything else is a bug. It fails this task only, and the checkout goes on once that is mended.
    if (!problems) throw error;
    return CancellationScope.nonCancellable(() => undo(request, problems));
  }
}

/** Gives the order's number. */
async function buy(request: CheckoutRequest): Promise<string> {
  const { id, input, caller, device } = request;
  const inbox = new Inbox();
  // The undo needs the row that this step writes.
  const plan = await CancellationScope.nonCancellable(() => local.quoteCheckout(request));
  await local.reserve(id, input.lines);

  if (plan.scoresCheckout) await ordinary.scoreCheckout(id, device);
  if (plan.payment) await pay(request, plan, inbox);
  if (plan.checksAge) await verifyAge(request, plan, inbox);
  if (plan.scoresPayment) await ordinary.scorePayment(id, device);
  if (plan.payment?.capturesAtOnce && plan.payment.first === 'authorization') await capture(id);

  return local.placeOrder(id, actorOf(caller), Date.now());
}

async function announce({ input }: CheckoutRequest, orderNumber: string): Promise<Result> {
  upsertSearchAttributes([{ key: ORDER_NUMBER, value: orderNumber }]);
  // Only lets the cart's workflow end early, so it does not matter if that has gone.
  if (input.cartId)
    await getExternalWorkflowHandle(cartWorkflowId(input.cartId))
      .signal(cartOrdered)
      .catch(() => undefined);
  return { value: { orderNumber } };
}

/** In reverse: the money, then the stock, credit, coupons and cart. A reversal that has to wait does not hold up the rest. */
async function undo(request: CheckoutRequest, cause: Problem[]): Promise<Result> {
  const undoing = await local.beginUndo(request.id, cause);
  if (!undoing) return announce(request, await local.placeOrder(request.id, actorOf(request.caller)));

  // A run that a crash cut short may have sent a payment of which this history knows nothing.
  if (undoing.inFlight) {
    await ordinary.awaitPayment(undoing.inFlight);
    return undo(request, cause);
  }

  const waitMs = await sendDueReversals(undoing.orderId);
  const problems = await local.finishUndo(request.id);
  if (undoing.cardId && (await local.isCardUnwanted(undoing.cardId))) await discardCard(undoing.cardId);
  await finishReversals(undoing.orderId, waitMs);
  return { problems };
}
