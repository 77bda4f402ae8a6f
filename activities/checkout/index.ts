import type { Actor } from '../../shared/auth/caller.js';
import type { CheckoutRequest, QuoteRequest } from '../../shared/checkout/messages.js';
import type { Line } from '../../shared/checkout/types.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import type { PaymentRequest } from '../../shared/payments/messages.js';
import { toOutcome, type Problem } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { reserveAtLeast, wantedStock } from '../inventory/reservations.js';
import { assertFunded } from '../payments/funding.js';
import { queueFollowUp, queuePayment } from '../payments/queue.js';
import { openScope } from '../scope.js';
import { checkoutStep } from './checkout-row.js';
import { placeOrder } from './place-order.js';
import { previewQuote } from './preview.js';
import { quoteCheckout } from './quote-checkout.js';
import { beginUndo, finishUndo } from './undo.js';

export const checkoutActivities = (engine: Engine) => ({
  previewQuote: (request: QuoteRequest) => toOutcome(() => previewQuote(engine, request)),

  quoteCheckout: (request: CheckoutRequest) => quoteCheckout(engine, request),

  /** `asked` are the lines as the buyer gave them, for pointing at one that is short. */
  reserveStock: (id: string, asked?: Line[]) =>
    checkoutStep(engine.db, id, async (tx, { status, channel, orderId, quote }) => {
      if (status === 'placed') return;
      const scope = await openScope(engine, channel, tx);
      await reserveAtLeast(scope, orderId, wantedStock(quote.lines, asked), quote.shippingAddress);
    }),

  queueCheckoutPayment: (id: string) =>
    checkoutStep(engine.db, id, async (tx, { orderId, channel, quote, plan }) => {
      const { method, first: type } = plan.payment!;
      const { currency, buyer, billingAddress, shippingAddress } = quote;
      const amount = quote.totals.grandTotal;
      const transactionId = await queuePayment(tx, 'checkout', {
        ownerId: orderId,
        type,
        amount,
        currency,
        channel,
        method,
      });
      return { transactionId, payer: { email: buyer.email, billingAddress, shippingAddress } };
    }),

  /** Null where the payment is held, so that the capture waits for its release. */
  queueCheckoutCapture: (id: string) =>
    checkoutStep(engine.db, id, async (tx, { orderId }): Promise<PaymentRequest | null> => {
      const [payment] = await readPayments(tx, orderId);
      assertFunded(payment);
      if (payment.status !== 'authorized') return null;
      return { transactionId: await queueFollowUp(tx, 'checkout capture', payment.root, 'capture') };
    }),

  placeOrder: (id: string, actor: Actor) =>
    checkoutStep(engine.db, id, (tx, checkout) => placeOrder(tx, checkout, actor)),

  beginUndo: (id: string, problems: Problem[]) => beginUndo(engine.db, id, problems),

  finishUndo: (id: string) => finishUndo(engine.db, id),
});
