import { checkoutWorkflowId, type PendingAction } from '../../shared/checkout/messages.js';
import { Checkout } from '../../shared/db/entities/index.js';
import { readPayments } from '../../shared/db/reads/payments.js';
import { dueOf } from '../../shared/orders/funds.js';
import type { PaymentRequest } from '../../shared/payments/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { draftCard, keepCard } from '../cards/keep-card.js';
import { startPayment } from '../payments/await-outcome.js';
import { assertFunded } from '../payments/funding.js';
import { openGatewayLine } from '../payments/gateway-line.js';
import { queueFollowUp, queuePayment } from '../payments/queue.js';
import { asksForReview } from '../screening/fraud.js';
import { checkoutStep } from './checkout-row.js';

export const checkoutPaymentSteps = (engine: Engine) => ({
  async keepCheckoutCard(id: string, token: string): Promise<void> {
    const { quote, cardId } = await checkoutStep(engine.db, id, async (tx, checkout) => {
      await draftCard(tx, {
        id: checkout.cardId!,
        method: checkout.plan.payment!.method,
        channel: checkout.channel,
      });
      return checkout;
    });
    await keepCard(
      engine,
      cardId!,
      { token, email: quote.buyer.email, billingAddress: quote.billingAddress },
      'payment',
    );
  },

  /** The row is committed before the payment's own workflow starts. `pending` says that it has no outcome yet. */
  async payCheckout(id: string, { token, ip }: { token?: string; ip?: string }) {
    const request = await checkoutStep(
      engine.db,
      id,
      async (tx, { orderId: ownerId, channel, quote, plan }) => {
        const { method, first: type, cardId, initiator } = plan.payment!;
        const { currency, buyer, billingAddress, shippingAddress } = quote;
        const movement = {
          ownerId,
          type,
          amount: dueOf(quote),
          currency,
          channel,
          method,
          cardId,
          initiator,
        };
        return {
          transactionId: await queuePayment(tx, 'checkout', movement),
          token: cardId ? undefined : token,
          payer: { email: buyer.email, billingAddress, shippingAddress, ip },
        };
      },
    );
    return { transactionId: request.transactionId, status: await startPayment(engine, request) };
  },

  /** Shows what the gateway wants of the buyer. False once it wants nothing more. */
  showPaymentAction: (id: string, round: number) =>
    checkoutStep(engine.db, id, async (tx, { orderId }) => {
      const [payment] = await readPayments(tx, orderId);
      const wanted = payment?.status === 'action_required' ? payment.root.details.action : undefined;
      const action: PendingAction | null = wanted ? { ...wanted, step: 'payment', round } : null;
      await tx.nativeUpdate(Checkout, { id }, { action });
      return action !== null;
    }).finally(() => engine.nearby.tell(checkoutWorkflowId(id))),

  /** Null where the gateway takes no answer, and only needs asking. */
  queueContinuation: (id: string, round: number) =>
    checkoutStep(engine.db, id, async (tx, { orderId }): Promise<PaymentRequest | null> => {
      await tx.nativeUpdate(Checkout, { id }, { action: null });
      const { root, status } = (await readPayments(tx, orderId))[0]!;
      const { gateway } = await openGatewayLine(engine, root);
      if (status !== 'action_required' || !gateway.continuePayment) return null;
      return {
        transactionId: await queueFollowUp(tx, `continue ${round}`, root, 'continue', {
          announceAs: undefined,
        }),
      };
    }),

  confirmPayment: (id: string) =>
    checkoutStep(engine.db, id, async (tx, { orderId, plan, status }) => {
      if (status !== 'placed') assertFunded((await readPayments(tx, orderId))[0], plan.payment!);
    }),

  /** Null where the order will be on hold or wait for approval, so that the capture waits for its release. */
  queueCheckoutCapture: (id: string) =>
    checkoutStep(
      engine.db,
      id,
      async (tx, { orderId, plan, verdicts, status }): Promise<PaymentRequest | null> => {
        if (status === 'placed') return null;
        const [payment] = await readPayments(tx, orderId);
        assertFunded(payment, plan.payment!);
        if (payment.status !== 'authorized' || asksForReview(verdicts) || plan.approval) return null;
        return {
          transactionId: await queueFollowUp(tx, 'at once', payment.root, 'capture', {
            announceAs: undefined,
          }),
        };
      },
    ),
});
