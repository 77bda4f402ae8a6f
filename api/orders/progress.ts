import { unitsToRefund } from '../../shared/after-sale/units.js';
import { can } from '../../shared/auth/caller.js';
import { owedToBuyer } from '../../shared/b2b/offline.js';
import { OrderEvent, Refund, type Order } from '../../shared/db/entities/index.js';
import { money, sum } from '../../shared/money/money.js';
import { ORDER_ACTIONS, unitsToShip } from '../../shared/orders/actions.js';
import { failedRefunds, leftToRefund } from '../../shared/orders/funds.js';
import { processOf, whyNot, whyNotMove } from '../../shared/orders/process.js';
import { manualMoves } from '../../shared/orders/states.js';
import { paymentsOf } from '../../shared/payments/ledger.js';
import { cardsById } from '../cards/reads.js';
import { groupBy, type Batch, type Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { taxLineViews } from './amounts.js';
import { mayAsk } from './changes.js';
import { fulfillmentsByOrder, linesByOrder, OLDEST_FIRST, scopeOf, transactionsByOwner } from './reads.js';

const eventsByOrder: Batch<OrderEvent[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await db.find(OrderEvent, { orderId: [...ids] }, { orderBy: { id: 'asc' } }),
    (row) => row.orderId,
  );

const refundsByOrder: Batch<Refund[]> = async ({ db }, ids) =>
  groupBy(ids, await db.find(Refund, { orderId: [...ids] }, OLDEST_FIRST), (row) => row.orderId);

const loadPayments = async ({ id }: Order, context: Context) =>
  paymentsOf(await context.load(transactionsByOwner, id));

const loadCurrentPayment = async (order: Order, context: Context) =>
  (await loadPayments(order, context)).find(({ root }) => root.id === order.paymentId);

async function whereOpen<T>(
  candidates: T[],
  whyClosed: (candidate: T) => Promise<string | undefined>,
): Promise<T[]> {
  const reasons = await Promise.all(candidates.map(whyClosed));
  return candidates.filter((_candidate, index) => !reasons[index]);
}

const offlinePart = ({ offline }: Order) => ({
  captured: offline?.paid ?? '0',
  returned: offline?.paidBack ?? '0',
  returning: owedToBuyer(offline),
});

const paymentTotal =
  (part: 'captured' | 'returned' | 'returning') => async (order: Order, _args: unknown, context: Context) =>
    money(
      sum([offlinePart(order), ...(await loadPayments(order, context))].map((payment) => payment[part])),
      order.currency,
    );

export const orderProgressResolvers: Resolvers = {
  Order: {
    async actions(order, _args, context) {
      const [lines, payments] = await Promise.all([
        context.load(linesByOrder, order.id),
        loadPayments(order, context),
      ]);
      const allowed = ORDER_ACTIONS.filter((action) => mayAsk(context.caller, action, order));
      return whereOpen(allowed, (action) =>
        whyNot(scopeOf(order, context), action, { order, lines, payments }),
      );
    },
    nextStates(order, _args, context) {
      const scope = scopeOf(order, context);
      const moves = mayAsk(context.caller, 'transition', order)
        ? manualMoves(order.state, processOf(scope))
        : [];
      return whereOpen(moves, (to) => whyNotMove(scope, to, order));
    },
    async timeline({ id }, _args, context) {
      const events = await context.load(eventsByOrder, id);
      if (can(context.caller, 'orders.view')) return events;
      return events.map((event) =>
        event.actor.kind === 'staff' ? { ...event, actor: { kind: 'staff' } } : event,
      );
    },
    fulfillments: ({ id }, _args, context) => context.load(fulfillmentsByOrder, id),
    refunds: async ({ id, currency }, _args, context) =>
      (await context.load(refundsByOrder, id)).map((refund) => ({
        ...refund,
        amount: money(refund.amount, currency),
        creditAmount: money(refund.creditAmount, currency),
        lines: refund.lines.map((line) => ({
          ...line,
          amount: money(line.amount, currency),
          taxLines: taxLineViews(line.taxLines, currency),
        })),
      })),
    capturedTotal: paymentTotal('captured'),
    async refundedTotal(order, args, context) {
      const toCard = await paymentTotal('returned')(order, args, context);
      const back = sum([toCard.amount, order.creditReturned, order.convertedToCredit]);
      return money(back.minus(order.claimedTotal), order.currency);
    },
    pendingRefundTotal: paymentTotal('returning'),
    async failedRefundTotal(order, _args, context) {
      const granted = await context.load(refundsByOrder, order.id);
      return money(failedRefunds(order, await loadCurrentPayment(order, context), granted), order.currency);
    },
    async refundableTotal(order, _args, context) {
      const { card, credit } = leftToRefund(order, await loadCurrentPayment(order, context));
      return money(card.plus(credit), order.currency);
    },
    async card(order, _args, context) {
      const kept = order.cardId ? await context.load(cardsById, order.cardId) : undefined;
      const details = kept?.details ?? (await loadPayments(order, context))[0]?.root.details.card;
      return details && { ...details, keptForThisOrder: kept?.status === 'kept' && !kept.saved };
    },
  },
  Tracking: { asOf: ({ asOf }) => new Date(asOf) },
  OrderLine: {
    fulfilledQuantity: ({ units }) => units?.fulfilled ?? 0,
    refundedQuantity: ({ units }) => units?.refunded ?? 0,
    unshippedQuantity: ({ units }) => (units ? unitsToShip(units) : 0),
    refundableQuantity: ({ units }) => (units ? unitsToRefund(units) : 0),
  },
};
