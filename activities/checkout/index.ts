import type { Actor } from '../../shared/auth/caller.js';
import {
  checkoutWorkflowId,
  type CheckoutRequest,
  type QuoteRequest,
} from '../../shared/checkout/messages.js';
import type { Line } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { Decimal } from '../../shared/money/money.js';
import { dueOf } from '../../shared/orders/funds.js';
import { toOutcome, type Problem } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { takeCreditLine } from '../b2b/credit-line.js';
import { spendCredit } from '../credit/ledger.js';
import { reserveAtLeast, wantedStock } from '../inventory/reservations.js';
import { takeUses } from '../promotions/uses.js';
import { checkoutStep } from './checkout-row.js';
import { checkoutPaymentSteps } from './payment-steps.js';
import { placeOrder } from './place-order.js';
import { previewQuote } from './preview.js';
import { quoteCheckout } from './quote-checkout.js';
import { beginUndo, finishUndo } from './undo.js';
import { startOrderWorkflow } from '../orders/start.js';

export const checkoutActivities = (engine: Engine) => ({
  previewQuote: (request: QuoteRequest) => toOutcome(() => previewQuote(engine, request)),

  quoteCheckout: (request: CheckoutRequest) => quoteCheckout(engine, request),

  /** Takes coupon uses, store credit, credit on terms and stock, always in that order. `asked` are the lines as the buyer gave them, for pointing at one that is short. */
  reserve: (id: string, asked?: Line[]) =>
    checkoutStep(engine.db, id, async (tx, { status, channel, orderId, quote, plan }) => {
      if (status === 'placed') return;
      const onTerms = plan.offline?.kind === 'terms';
      const take = async (db: Db) => {
        await takeUses(db, orderId, quote);
        await spendCredit(db, orderId, quote);
        if (onTerms) {
          const wanted = {
            orderId,
            account: quote.buyer.account!,
            currency: quote.currency,
            balance: dueOf(quote),
          };
          await takeCreditLine(db, wanted, 'payment.method');
        }
        await reserveAtLeast(
          await openScope(engine, channel, db),
          orderId,
          wantedStock(quote.lines, asked),
          quote.shippingAddress,
        );
      };
      // With more than stock to take, a savepoint makes it all or nothing.
      const takesMore = onTerms || quote.promotions.length > 0 || !new Decimal(quote.creditTotal).isZero();
      await (takesMore ? tx.transactional(take) : take(tx));
    }),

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
