import type { Quote } from '../../shared/checkout/types.js';
import type { Db } from '../../shared/db/database.js';
import { PaymentTransaction, StepResult } from '../../shared/db/entities/index.js';
import { amountToMove, Decimal, toAmount } from '../../shared/money/money.js';
import { amountDue } from '../../shared/orders/funds.js';
import type { OrderChanges, OrderCommand } from '../../shared/orders/messages.js';
import { whyNot, whyNotMove } from '../../shared/orders/process.js';
import { problem, refuse, toOutcome, unwrap, type Outcome } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { approve, deny } from '../b2b/approval.js';
import { recordPayment, recordRefund } from '../b2b/offline-funds.js';
import { once } from '../once.js';
import { queueFollowUp } from '../payments/queue.js';
import { closeOrder } from './close.js';
import { beginEdit } from './edit.js';
import { recordEvent } from './events.js';
import { fulfill } from './fulfill.js';
import {
  currentPayment,
  openOrder,
  updateOrder,
  type OpenOrder,
  type OrderHandler,
  unsettledMovement,
} from './order-row.js';
import { quoteEdit } from './quote-edit.js';
import { refund } from './refund.js';
import { moveOrder } from './transition.js';

type Begun = Awaited<ReturnType<OrderHandler<never>>>;

const handlers = (quote?: Outcome<Quote>): { [Type in keyof OrderChanges]: OrderHandler<Type> } => ({
  fulfill,
  refund,
  approve,
  deny,
  recordPayment,
  recordRefund,
  modify: (open, command) => beginEdit(open, command, unwrap(quote!)),
  cancel: (open, { id, actor, change }) =>
    closeOrder(open, 'Cancelled', { id, actor, reason: change.reason }),
  transition: (open, { actor, change }) => moveOrder(open, change.state, actor),

  async capture(open, { id, actor, change }) {
    const { convertedToCredit: claimed, currency } = open.order;
    const due = amountDue(open.order);
    const amount = amountToMove(change.amount ?? due, currency, new Decimal(due));
    if (new Decimal(amount).lt(claimed))
      refuse(
        'INVALID_INPUT',
        `Must be at least ${toAmount(claimed, currency)}, which claims have given as credit.`,
        'amount',
      );
    return {
      transactionId: await queueFollowUp(open.tx, id, currentPayment(open)!.root, 'capture', {
        amount,
        announceAs: actor,
      }),
    };
  },

  async releaseFraudHold(open, { id, actor }) {
    await updateOrder(open, { awaitsReview: false });
    await recordEvent(open.tx, open.order.id, actor, 'fraud_reviewed', 'Approved after a fraud review.');
    const payment = currentPayment(open);
    if (payment?.status !== 'held_for_review') return;
    return {
      transactionId: await queueFollowUp(open.tx, id, payment.root, 'release', { announceAs: actor }),
    };
  },
});

export async function assertOpen(
  open: OpenOrder,
  { type, change }: Pick<OrderCommand, 'type' | 'change'>,
): Promise<void> {
  if (unsettledMovement(open) || open.order.pendingEdit)
    refuse('INVALID_STATE', 'An earlier change is still under way. Try again shortly.');
  const reason =
    type === 'transition'
      ? await whyNotMove(open.scope, (change as OrderChanges['transition']).state, open.order)
      : await whyNot(open.scope, type, open);
  if (reason) refuse('INVALID_STATE', reason);
}

/** Checks a command and records it, once for its id. `reviewOrder` then carries out whatever it has queued. */
export async function beginOrderCommand(
  engine: Engine,
  orderId: string,
  command: OrderCommand,
): Promise<Outcome<Begun>> {
  const { id, type, fingerprint } = command;
  // Outside the transaction, because carriers and tax services may be asked.
  const quote =
    type === 'modify'
      ? await toOutcome(() => quoteEdit(engine, orderId, command as OrderCommand<'modify'>))
      : undefined;
  const begin = async (tx: Db) => {
    const open = await openOrder(engine, tx, orderId);
    await assertOpen(open, command);
    return (handlers(quote)[type] as OrderHandler<typeof type>)(open, command);
  };
  return once(engine.db, id, begin, fingerprint);
}

/** How a command has ended, now that the gateway has answered. Staff are given the gateway's own words. */
export async function orderCommandOutcome(db: Db, id: string): Promise<Outcome<unknown>> {
  const outcome = (await db.findOneOrFail(StepResult, { id })).outcome as Outcome<Begun>;
  const failed =
    outcome.value &&
    (await db.findOne(PaymentTransaction, { id: outcome.value.transactionId, status: 'failed' }));
  if (!failed) return outcome;
  const code = failed.details.failure === 'declined' ? 'PAYMENT_DECLINED' : 'PAYMENT_UNAVAILABLE';
  return { problems: [problem(code, `The ${failed.type} failed: ${failed.details.message}`)] };
}
