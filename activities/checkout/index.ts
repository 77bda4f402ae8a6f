import type { Actor } from '../../shared/auth/caller.js';
import {
  checkoutWorkflowId,
  type CheckoutRequest,
  type QuoteRequest,
} from '../../shared/checkout/messages.js';
import type { Line } from '../../shared/checkout/types.js';
import { toOutcome, type Problem } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { startOrderWorkflow } from '../orders/start.js';
import { checkoutStep } from './checkout-row.js';
import { checkoutPaymentSteps } from './payment-steps.js';
import { placeOrder } from './place-order.js';
import { previewQuote } from './preview.js';
import { quoteCheckout } from './quote-checkout.js';
import { reserve } from './reserve.js';
import { beginUndo, finishUndo } from './undo.js';

export const checkoutActivities = (engine: Engine) => ({
  previewQuote: (request: QuoteRequest) => toOutcome(() => previewQuote(engine, request)),

  quoteCheckout: (request: CheckoutRequest) => quoteCheckout(engine, request),

  reserve: (id: string, asked?: Line[]) =>
    checkoutStep(engine.db, id, (tx, checkout) => reserve(engine, tx, checkout, asked)),

  ...checkoutPaymentSteps(engine),

  /** Also hands the order over to its own workflow. */
  async placeOrder(id: string, actor: Actor, now = Date.now()): Promise<string> {
    const order = await checkoutStep(engine.db, id, async (tx, checkout) =>
      placeOrder(await openScope(engine, checkout.channel, tx), checkout, actor, now),
    );
    await startOrderWorkflow(engine, order);
    engine.nearby.tell(checkoutWorkflowId(id));
    engine.observer?.checkoutEnded('placed');
    return order.number;
  },

  beginUndo: (id: string, problems: Problem[]) => beginUndo(engine.db, id, problems),

  async finishUndo(id: string): Promise<Problem[]> {
    const problems = await finishUndo(engine.db, id).finally(() =>
      engine.nearby.tell(checkoutWorkflowId(id)),
    );
    engine.observer?.checkoutEnded('failed', problems[0]?.code);
    return problems;
  },
});
