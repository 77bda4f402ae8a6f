import { SYSTEM } from '../../shared/auth/caller.js';
import { Checkout, FraudFeedback, Order, OrderEvent } from '../../shared/db/entities/index.js';
import { fraudVerdictArrived, type LateVerdictRequest } from '../../shared/fraud/messages.js';
import { isOutdated, isRepeat, isStricter } from '../../shared/fraud/verdicts.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { whyNot } from '../../shared/orders/process.js';
import { signalOrder } from '../../shared/orders/signal.js';
import { isClosed } from '../../shared/orders/states.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { LateVerdictEffect, StoredFraudVerdict } from '../../shared/strategies/fraud.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { closeOrder } from '../orders/close.js';
import { openOrder, updateOrder, type OpenOrder } from '../orders/order-row.js';
import { moveOrder } from '../orders/transition.js';

const NOTHING_TAKEN = ['authorized', 'held_for_review', 'unpaid'];

/** False while the checkout still runs. One that has failed has no order to tell. */
export async function passOnVerdict(engine: Engine, { orderId, verdict }: LateVerdictRequest) {
  const { status } = await engine.db.findOneOrFail(Checkout, { orderId });
  if (status === 'placed') await signalOrder(engine, orderId, fraudVerdictArrived, verdict);
  return status !== 'running';
}

/** Only the scorer that screened the order has a say. `followLateVerdict` then acts on it. */
export const recordLateVerdict = (engine: Engine, orderId: string, verdict: StoredFraudVerdict) =>
  engine.db.transactional(async (tx) => {
    const { fraudVerdicts } = (await openOrder(engine, tx, orderId)).order;
    const decided = fraudVerdicts.filter(({ pending }) => !pending);
    if (fraudVerdicts.some(({ scorer }) => scorer === verdict.scorer) && !isRepeat(verdict, decided))
      await tx.nativeUpdate(Order, { id: orderId }, { fraudVerdicts: [...fraudVerdicts, verdict] });
  });

async function relent(open: OpenOrder): Promise<LateVerdictEffect> {
  const { tx, order } = open;
  const markedAsFraud = { orderId: order.id, isCurrent: true, mark: { $ne: 'not_fraud' as const } };
  if ((await tx.count(FraudFeedback, markedAsFraud)) > 0) return 'none';
  const worries = order.fraudVerdicts.map((_, index) => `${order.id}:${index}`);
  await resolveAttention(
    tx,
    worries.map((subject) => attentionId('fraud_after_shipment', subject)),
  );
  if (!order.awaitsReview) return 'none';
  await updateOrder(open, { awaitsReview: false });
  return 'released';
}

/** A scorer alone may drop a hold on a card, but it neither sends money back nor overrules staff. */
const mayCancel = async (open: OpenOrder) =>
  NOTHING_TAKEN.includes(open.order.paymentStatus) &&
  (await open.tx.count(OrderEvent, { orderId: open.order.id, type: 'fraud_reviewed' })) === 0 &&
  !(await whyNot(open.scope, 'cancel', open));

async function tighten(open: OpenOrder, index: number): Promise<LateVerdictEffect> {
  const { id, number, fraudVerdicts } = open.order;
  const { scorer, decision } = fraudVerdicts[index]!;
  if (open.lines.some((line) => line.fulfilled > 0)) {
    await raiseAttention(open.tx, {
      kind: 'fraud_after_shipment',
      subject: `${id}:${index}`,
      message: `Goods of order ${number} have shipped, and ${scorer} now says to ${decision} it.`,
      orderId: id,
      workflowId: orderWorkflowId(id),
    });
    return 'listed';
  }
  await updateOrder(open, { awaitsReview: true, fraudStatus: 'held_for_review' });
  if (decision === 'block' && (await mayCancel(open))) {
    // The buyer reads this reason.
    await closeOrder(open, 'Cancelled', {
      id: 'blocked',
      actor: SYSTEM,
      reason: 'It could not be accepted.',
    });
    return 'cancelled';
  }
  await moveOrder(open, 'HeldForReview', SYSTEM);
  return 'held';
}

async function actOn(open: OpenOrder, index: number): Promise<LateVerdictEffect> {
  const { fraudVerdicts, fraudDecision: before = 'allow', state } = open.order;
  const verdict = fraudVerdicts[index]!;
  if (isOutdated(verdict, fraudVerdicts.slice(0, index))) return 'outdated';
  await updateOrder(open, { fraudDecision: verdict.decision });
  if (isClosed(state)) return 'none';
  if (verdict.decision === 'allow') return relent(open);
  return isStricter(verdict.decision, before) ? tighten(open, index) : 'none';
}

/** A rule of the order's review, so that it never cuts into an edit or a movement of money. */
export async function followLateVerdict(open: OpenOrder): Promise<boolean> {
  const { fraudVerdicts } = open.order;
  const index = fraudVerdicts.findIndex(({ stage, effect }) => stage === 'late' && !effect);
  if (index < 0) return false;
  const effect = await actOn(open, index);
  await updateOrder(open, {
    fraudVerdicts: fraudVerdicts.map((verdict, at) => (at === index ? { ...verdict, effect } : verdict)),
  });
  return true;
}
