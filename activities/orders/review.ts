import { PaymentTransaction } from '../../shared/db/entities/index.js';
import { isClosed } from '../../shared/orders/states.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { nextDeadline, WAIT_RULES } from '../b2b/waits.js';
import { isDiscardable } from '../cards/keep-card.js';
import { commissionRetryTime, followCommission } from '../commissions/follow.js';
import { followLateVerdict } from '../fraud/late-verdicts.js';
import { reversalAgenda } from '../payments/reversal-rows.js';
import { finishEdit } from './edit.js';
import { recordEvent } from './events.js';
import {
  currentPayment,
  openOrder,
  type OpenOrder,
  transactionsOf,
  unsettledMovement,
  type ReviewRule,
} from './order-row.js';
import { watchReview } from './overdue-review.js';
import {
  captureAfterHold,
  closeFailedReversals,
  endHold,
  followPaymentStatus,
  renewAuthorization,
  voidReplacedHolds,
  watchFunding,
} from './payment-rules.js';
import { wakeTime } from './wake-time.js';

export interface Agenda {
  state: string;
  /** A movement that must be settled before anything else happens to the order. */
  settle?: string;
  dueReversals: string[];
  discardCard?: string;
  wakeAt: number | null;
}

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

const finishPendingEdit: ReviewRule = async (open) => {
  if (!open.order.pendingEdit) return false;
  await finishEdit(open, open.order.pendingEdit);
  return true;
};

const RULES: ReviewRule[] = [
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
  const { due, waitMs } = reversalAgenda(transactionsOf(open));
  return {
    state,
    settle: unsettledMovement(open)?.id,
    dueReversals: due,
    discardCard: cardId && (await isDiscardable(open.tx, cardId)) ? cardId : undefined,
    wakeAt: wakeTime(isClosed(state) ? undefined : currentPayment(open), open, [
      waitMs === null ? null : Date.now() + waitMs,
      commissionRetryTime(open),
      nextDeadline(open.order),
    ]),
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
