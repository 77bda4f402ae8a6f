import { randomUUID } from 'node:crypto';
import { requestedWorth, unitsToRefund } from '../../shared/after-sale/units.js';
import { OrderLine, Refund } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { amountToMove, Decimal, sum, toAmount, type Amount } from '../../shared/money/money.js';
import { unitsToShip } from '../../shared/orders/actions.js';
import { amountDue, failedRefunds, leftToRefund, splitRefund } from '../../shared/orders/funds.js';
import type { OrderChanges, OrderCommand } from '../../shared/orders/messages.js';
import { refundOfUnits, type RefundedLine } from '../../shared/orders/refunds.js';
import { isClosed } from '../../shared/orders/states.js';
import { refuse } from '../../shared/problems.js';
import { returnOffline } from '../b2b/offline-funds.js';
import { publish } from '../events/publish.js';
import { moveUnits, type UnitMove } from '../inventory/shipments.js';
import { queueFollowUp, queueReversalOfAll } from '../payments/queue.js';
import { closeOrder } from './close.js';
import { recordEvent } from './events.js';
import { regrantAsCredit, resolveFailedReversals } from './failed-refunds.js';
import { followShipments } from './fulfill.js';
import { returnAsCredit, returnTax } from './give-back.js';
import { describeLines, pickLines } from './lines.js';
import { currentPayment, type OpenOrder, type OrderHandler } from './order-row.js';

type Picked = ReturnType<typeof pickLines>;

function amountOf(
  { lines, amount }: OrderChanges['refund'],
  refunded: RefundedLine[],
  left: Decimal,
  currency: string,
): Amount {
  if (amount !== undefined) return amountToMove(amount, currency, left);
  const worth = toAmount(lines ? sum(refunded.map((line) => line.amount)) : left, currency);
  if (left.gte(worth)) return worth;
  const message = `These lines come to ${worth} ${currency}, but only ${toAmount(left, currency)} is left to refund.`;
  return refuse('INVALID_INPUT', message, 'lines');
}

/** Units that have not shipped are refunded first. Unless `restock` says otherwise, those go back on sale and shipped ones do not. */
async function takeBackUnits(
  { tx, order }: OpenOrder,
  picked: Picked,
  restock: boolean | undefined,
  isReturn: boolean,
): Promise<void> {
  const moves = picked.flatMap(({ line, units }): UnitMove[] => {
    const { variantId } = line;
    const unshipped = isReturn ? 0 : Math.min(units, unitsToShip(line));
    line.refunded += units;
    line.cancelled += unshipped;
    return [
      { effect: restock === false ? 'writeOff' : 'release', variantId, units: unshipped },
      { effect: 'restock', variantId, units: restock ? units - unshipped : 0 },
    ];
  });
  await saveRows(
    tx,
    OrderLine,
    picked.map(({ line }) => line),
  );
  await moveUnits(tx, order.id, moves);
}

async function bookRefund(
  { tx, scope, order }: OpenOrder,
  { change, actor }: Pick<OrderCommand<'refund'>, 'change' | 'actor'>,
  { amount, creditAmount, lines }: Pick<Refund, 'amount' | 'creditAmount' | 'lines'>,
): Promise<void> {
  const { id: orderId, currency } = order;
  const id = randomUUID();
  await saveRows(tx, Refund, [{ id, orderId, amount, creditAmount, lines, reason: change.reason }]);
  const what = change.lines ? ` for ${describeLines(lines)}` : '';
  await recordEvent(tx, orderId, actor, 'refunded', `Granted a refund of ${amount} ${currency}${what}.`, {
    refundId: id,
  });
  const units = lines.map(({ sku, quantity }) => ({ sku, quantity }));
  await publish(scope, 'refund.granted', order, { id, amount, creditAmount, lines: units });
}

/**
 * Gives the amount. A return is of shipped units, and gets what is left where less was paid than they are worth.
 * A refund that names no lines first repeats those that failed, and grants only what is beyond them.
 */
export async function grantRefund(
  open: OpenOrder,
  { id: commandId, change, actor }: Pick<OrderCommand<'refund'>, 'id' | 'change' | 'actor'>,
  { isReturn = false } = {},
): Promise<Amount> {
  const {
    tx,
    order: { id: orderId, currency, state, paymentStatus },
  } = open;
  const isPartial = change.lines !== undefined || change.amount !== undefined;
  if (isClosed(state)) {
    if (isPartial)
      refuse('INVALID_STATE', `The order is ${state}, so only all that is left can be returned.`);
    await queueReversalOfAll(tx, orderId, commandId, actor, open.order.convertedToCredit);
    return toAmount('0', currency);
  }
  const isRequested = open.lines.some((line) => line.requested > 0);
  if (!isPartial && isRequested)
    refuse('INVALID_STATE', 'A claim or a return is still open. Settle it first, or refund other lines.');
  if (paymentStatus === 'authorized' && open.lines.some((line) => line.claimed > 0))
    refuse('INVALID_STATE', 'The order has paid for a claim, so capture it first.');
  if (isPartial && paymentStatus === 'authorized') {
    refuse('INVALID_STATE', 'Nothing is captured yet. Edit the order, or capture less.');
  }

  const payment = currentPayment(open);
  const funds = leftToRefund(open.order, payment);
  const left = funds.card.plus(funds.credit);
  const picked = change.amount ? [] : pickLines(open.lines, change.lines, unitsToRefund, 'refund');
  const lines = picked.map(({ line, units }) => refundOfUnits(line, units, currency));
  const earlier = await tx.find(Refund, { orderId }, { orderBy: { createdAt: 'desc' } });
  const failed = failedRefunds(open.order, payment, earlier);
  const ungranted = left.minus(failed);
  const unrequested = Decimal.max(ungranted.minus(requestedWorth(open.lines, currency)), 0);
  const free = change.lines ? unrequested : unrequested.plus(failed);
  const amount = isReturn
    ? toAmount(Decimal.min(sum(lines.map((line) => line.amount)), ungranted), currency)
    : amountOf(change, lines, free, currency);
  await takeBackUnits(open, picked, change.restock, isReturn);

  const { toCard, ...asCredit } = splitRefund(amount, funds, change.toStoreCredit ?? false);
  const repeated = change.lines ? new Decimal(0) : Decimal.min(amount, failed);
  const granted = toAmount(new Decimal(amount).minus(repeated), currency);
  const credit = new Decimal(amount).minus(toCard);
  const creditAmount = toAmount(Decimal.min(credit, granted), currency);
  if (repeated.gt(0)) {
    const message = `Repeated a failed refund of ${toAmount(repeated, currency)} ${currency}.`;
    await recordEvent(tx, orderId, actor, 'refunded', message);
    await regrantAsCredit(open, earlier, credit.minus(creditAmount));
    if (repeated.eq(failed)) await resolveFailedReversals(open, open.payments);
  }
  const isOnlyRepeat = repeated.gt(0) && repeated.eq(amount) && lines.length === 0;
  // A hold that is let go counts as refunded, as an unpaid invoice does.
  const released = paymentStatus === 'authorized' ? amountDue(open.order) : '0';
  const booked = toAmount(sum([granted, released]), currency);
  if (!isOnlyRepeat) await bookRefund(open, { change, actor }, { amount: booked, creditAmount, lines });

  await returnAsCredit(open, { id: commandId, actor }, asCredit);
  await returnOffline(open, { id: commandId, actor }, toCard);

  const isWhole =
    !isRequested && left.eq(amount) && (left.gt(0) || open.lines.every((line) => unitsToRefund(line) === 0));
  if (isWhole) {
    await closeOrder(open, 'Refunded', { id: commandId, actor });
    return amount;
  }
  if (!isOnlyRepeat)
    await returnTax(
      open,
      change.amount
        ? { amount: granted, of: ungranted }
        : { taxLines: lines.flatMap(({ taxLines }) => taxLines) },
    );
  if (payment && toCard.gt(0)) {
    await queueFollowUp(tx, commandId, payment.root, 'refund', {
      amount: toAmount(toCard, currency),
      announceAs: actor,
    });
  }
  await followShipments(open, actor);
  return amount;
}

export const refund: OrderHandler<'refund'> = async (open, command) => {
  await grantRefund(open, command);
};
