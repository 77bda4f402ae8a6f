import { commissionOwed, isPaid, NO_COMMISSION, takingsOf } from '../../shared/commissions/earnings.js';
import { Account, CommissionEntry } from '../../shared/db/entities/index.js';
import { Decimal, sum, toAmount } from '../../shared/money/money.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { isClosed, isWithheld } from '../../shared/orders/states.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { currentPayment, updateOrder, type OpenOrder } from '../orders/order-row.js';
import { calculateCommission } from './calculate.js';

const RETRY_MS = 10 * 60_000;

const awaitsTerms = ({ order }: OpenOrder): boolean =>
  order.account !== undefined &&
  !order.commission &&
  isPaid(order) &&
  !isWithheld(order.state) &&
  !isClosed(order.state);

/** When to ask again, where a review has left the order without its commission. */
export const commissionRetryTime = (open: OpenOrder): number | null =>
  awaitsTerms(open) ? Date.now() + RETRY_MS : null;

async function fixTerms(open: OpenOrder): Promise<void> {
  const { tx } = open;
  const { id, number, account } = open.order;
  const { salesRep } = await tx.findOneOrFail(Account, { code: account });
  const commission = salesRep ? await calculateCommission(open, salesRep) : NO_COMMISSION;
  if (commission) {
    await updateOrder(open, { commission });
    await resolveAttention(tx, [attentionId('commission_failed', id)]);
  } else {
    await raiseAttention(tx, {
      kind: 'commission_failed',
      subject: id,
      message: `The commission on order ${number} could not be worked out.`,
      orderId: id,
      workflowId: orderWorkflowId(id),
    });
  }
}

/** Books the difference between what the rep is owed for the order and what the ledger has. No other rule depends on it. */
export async function followCommission(open: OpenOrder): Promise<false> {
  if (awaitsTerms(open)) await fixTerms(open);
  const { tx, order, lines } = open;
  const { id: orderId, commission, currency } = order;
  if (!commission?.rep) return false;
  const owed = isClosed(order.state)
    ? '0'
    : commissionOwed(commission, order, lines, takingsOf(order, currentPayment(open)));
  const booked = sum((await tx.find(CommissionEntry, { orderId })).map(({ amount }) => amount));
  const step = new Decimal(owed).minus(booked);
  if (!step.isZero())
    await tx.insert(CommissionEntry, {
      rep: commission.rep,
      orderId,
      currency,
      amount: toAmount(step, currency),
    });
  return false;
}
