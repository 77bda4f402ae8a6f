import { lineTotal } from '../../shared/checkout/totals.js';
import type { Order } from '../../shared/db/entities/index.js';
import { money } from '../../shared/money/money.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import { usersById } from '../accounts/reads.js';
import type { Resolvers } from '../generated/types.js';
import { workflowUrl } from '../workflows.js';
import { shippingView, taxLineViews, totalsResolvers } from './amounts.js';
import { listOrders } from './list.js';
import { findOwnOrder, findVisibleOrder, isOrderNumber, linesByOrder, shownTransactions } from './reads.js';

export const orderResolvers: Resolvers = {
  Query: {
    order: (_root, { id, checkoutId }, context) => findOwnOrder(context, id, checkoutId),
    orderByNumber: (_root, { number }, context) =>
      isOrderNumber(number) ? findVisibleOrder(context, { number }) : null,
    orders: (_root, args, context) => listOrders(context, args),
  },
  Order: {
    ...totalsResolvers<Order>((order) => order),
    lines: async ({ id, currency }, _args, context) =>
      (await context.load(linesByOrder, id)).map((line) => ({ ...line, currency, units: line })),
    customer: ({ customerId }, _args, context) => (customerId ? context.load(usersById, customerId) : null),
    shipping: shippingView,
    transactions: shownTransactions,
    workflowId: ({ id }) => orderWorkflowId(id),
    workflowUrl: ({ id }, _args, { engine }) => workflowUrl(engine, orderWorkflowId(id)),
  },
  OrderLine: {
    unitPrice: ({ unitPrice, currency }) => money(unitPrice, currency),
    discount: ({ discount, currency }) => money(discount, currency),
    taxLines: ({ taxLines, currency }) => taxLineViews(taxLines, currency),
    total: (line) => money(lineTotal(line), line.currency),
  },
  PaymentTransaction: {
    status: ({ status }) => (status === 'action_required' ? 'pending' : status),
    amount: ({ amount, currency }) => money(amount, currency),
    reference: ({ id }) => id,
    gatewayTransactionId: ({ gatewayId }) => gatewayId,
    message: ({ details }) => details.message,
  },
};
