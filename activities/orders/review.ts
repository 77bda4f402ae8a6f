import { SYSTEM } from '../../shared/auth/caller.js';
import { AttentionItem, PaymentTransaction } from '../../shared/db/entities/index.js';
import { amountDue, paymentStatusOf } from '../../shared/orders/funds.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { renewalTime } from '../../shared/orders/renewal.js';
import { isClosed, isWithheld } from '../../shared/orders/states.js';
import { isOpen, isReversal } from '../../shared/payments/ledger.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { raiseAttention, resolveAttention } from '../attention/items.js';
import { nextDeadline, stateAfterHold, WAIT_RULES } from '../b2b/waits.js';
import { isDiscardable } from '../cards/keep-card.js';
import { commissionRetryTime, followCommission } from '../commissions/follow.js';
import { followLateVerdict } from '../fraud/late-verdicts.js';
import { queueFollowUp } from '../payments/queue.js';
import { reversalAgenda } from '../payments/reversal-rows.js';
import { closeOrder } from './close.js';
import { finishEdit } from './edit.js';
import { recordEvent } from './events.js';
import { resolveFailedReversals } from './failed-refunds.js';
import { currentPayment, openOrder, updateOrder, type OpenOrder } from './order-row.js';
import { reviewReminderTime, watchReview } from './overdue-review.js';
import { renewIfDue } from './reauthorize.js';
import { moveOrder } from './transition.js';

export interface Agenda {
  state: string;
  /** A movement that must be settled before anything else happens to the order. */
  settle?: string;
  dueReversals: string[];
  discardCard?: string;
  wakeAt: number | null;
}

/** Looks at the order, and does the one thing that it is there for where that is due. True where it changed something. */
type Rule = (open: OpenOrder) => Promise<boolean>;

const transactionsOf = ({ payments }: OpenOrder) =>
  payments.flatMap(({ root, followUps }) => [root, ...followUps]);

export const unsettledMovement = (open: OpenOrder): PaymentTransaction | undefined =>
  transactionsOf(open).find((row) => row.status === 'pending' && !isReversal(row));

async function announceOutcomes(open: OpenOrder): Promise<void> {
  for (const { id, type, status, amount, currency, announceAs } of transactionsOf(open)) {
    if (!announceAs || status === 'pending') continue;
    const what = type === 'release' ? "The gateway's hold" : `The ${type} of ${amount} ${currency}`;
    const message = `${what}: ${status.replaceAll('_', ' ')}.`;
    await recordEvent(open.tx, open.order.id, announceAs, `payment_${type}`, message, {
      reference: id,
      status,
      amount,
    });
    await open.tx.nativeUpdate(PaymentTransaction, { id }, { announceAs: null });
  }
}

const finishPendingEdit: Rule = async (open) => {
  if (!open.order.pendingEdit) return false;
  await finishEdit(open, open.order.pendingEdit);
  return true;
};

const followPaymentStatus: Rule = async (open) => {
  const paymentStatus = paymentStatusOf(open.order, currentPayment(open));
  if (paymentStatus !== open.order.paymentStatus) await updateOrder(open, { paymentStatus });
  return false;
};

const isLost = ({ order }: OpenOrder) => order.paymentStatus === 'failed' || order.paymentStatus === 'voided';

const endHold: Rule = async (open) => {
  const { state, paymentStatus, awaitsReview } = open.order;
  if (state !== 'HeldForReview') return false;
  if (isLost(open)) {
    await closeOrder(open, 'Cancelled', {
      id: 'rejected',
      actor: SYSTEM,
      reason: 'The payment was rejected.',
    });
    return true;
  }
  if (awaitsReview || paymentStatus === 'held_for_review') return false;
  await updateOrder(open, { fraudStatus: 'released' });
  await moveOrder(open, await stateAfterHold(open.scope, open.order), SYSTEM);
  return true;
};

const captureAfterHold: Rule = async (open) => {
  const { capturesAtOnce, state, paymentStatus } = open.order;
  const payment = currentPayment(open);
  if (!capturesAtOnce || paymentStatus !== 'authorized' || isWithheld(state) || isClosed(state)) return false;
  if (!payment || payment.followUps.some(({ type }) => type === 'capture')) return false;
  await queueFollowUp(open.tx, 'at once', payment.root, 'capture', { amount: amountDue(open.order) });
  return true;
};

const renewAuthorization: Rule = async (open) => {
  const payment = currentPayment(open);
  return payment !== undefined && isOpen(payment) && !isClosed(open.order.state) && renewIfDue(open, payment);
};

/** Only after its successor stands is a hold let go, so the order is never unfunded. */
const voidReplacedHolds: Rule = async (open) => {
  const replaced = open.payments.find(
    (payment) =>
      payment.root.id !== open.order.paymentId && isOpen(payment) && !payment.followUps.some(isReversal),
  );
  if (replaced) await queueFollowUp(open.tx, 'replaced', replaced.root, 'void');
  return replaced !== undefined;
};

const watchFunding: Rule = async (open) => {
  const { id, number, state, paymentStatus, paymentId = id, capturesAtOnce } = open.order;
  const captureFailed = capturesAtOnce && paymentStatus === 'authorized' && !isWithheld(state);
  if (!isClosed(state) && (isLost(open) || captureFailed)) {
    const message = `Order ${number} is ${state}, but its payment ${captureFailed ? 'could not be captured' : `is ${paymentStatus}`}.`;
    await raiseAttention(open.tx, {
      kind: 'order_unfunded',
      subject: paymentId,
      message,
      orderId: id,
      workflowId: orderWorkflowId(id),
    });
  } else {
    // Worries about a payment end when it is taken, replaced or no longer needed.
    const stillWorrying = !isClosed(state) && currentPayment(open)?.captured.isZero();
    const items = await open.tx.find(AttentionItem, {
      orderId: id,
      kind: ['order_unfunded', 'authorization_expiring'],
      resolvedAt: null,
    });
    const over = items.map((item) => item.id).filter((item) => !(stillWorrying && item.endsWith(paymentId)));
    if (over.length > 0) await resolveAttention(open.tx, over);
  }
  return false;
};

/** Left open, the item would have staff return money that is back already. */
const closeFailedReversals: Rule = async (open) => {
  const returned = open.payments.filter(({ status }) => status === 'voided' || status === 'refunded');
  await resolveFailedReversals(open, returned);
  return false;
};

const RULES = [
  finishPendingEdit,
  followPaymentStatus,
  followLateVerdict,
  endHold,
  ...WAIT_RULES,
  captureAfterHold,
  renewAuthorization,
  voidReplacedHolds,
  watchFunding,
  watchReview,
  closeFailedReversals,
  followCommission,
];

async function applyFirstDue(open: OpenOrder): Promise<boolean> {
  for (const rule of RULES) if (await rule(open)) return true;
  return false;
}

async function agendaOf(open: OpenOrder): Promise<Agenda> {
  const { state, cardId } = open.order;
  const now = Date.now();
  const { due, waitMs } = reversalAgenda(transactionsOf(open));
  const payment = currentPayment(open);
  const renewAt = payment && isOpen(payment) && !isClosed(state) ? renewalTime(payment.root) : null;
  // A time that passed while this ran must still wake the order, and one that was dealt with must not.
  const times = [
    waitMs === null ? null : now + waitMs,
    commissionRetryTime(open),
    renewAt !== null && renewAt > open.openedAt ? renewAt : null,
    isClosed(state) ? null : reviewReminderTime(payment, open.now),
    nextDeadline(open.order),
  ].filter((time) => time !== null);
  return {
    state,
    settle: unsettledMovement(open)?.id,
    dueReversals: due,
    discardCard: cardId && (await isDiscardable(open.tx, cardId)) ? cardId : undefined,
    wakeAt: times.length > 0 ? Math.min(...times) : null,
  };
}

/**
 * Brings the order in line with its payments, and says what is left to do. It works from the rows alone,
 * so it may run at any time and any number of times, and it picks up whatever a crash left half done.
 */
export const reviewOrder = (engine: Engine, orderId: string, now: number): Promise<Agenda> =>
  engine.db.transactional(async (tx) => {
    for (;;) {
      const open = await openOrder(engine, tx, orderId, now);
      await announceOutcomes(open);
      if (unsettledMovement(open) || !(await applyFirstDue(open))) return agendaOf(open);
    }
  });
