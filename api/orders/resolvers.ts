import type { FilterQuery } from '@mikro-orm/postgresql';
import { lineTotal } from '../../shared/checkout/totals.js';
import { Order } from '../../shared/db/entities/index.js';
import { money } from '../../shared/money/money.js';
import { orderWorkflowId } from '../../shared/orders/messages.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { workflowUrl } from '../workflows.js';
import { shippingView, taxLineViews, totalsResolvers } from './amounts.js';
import {
  findOrderById,
  findVisibleOrder,
  isOrderNumber,
  linesByOrder,
  shownTransactions,
  visibleTo,
} from './reads.js';

export const orderResolvers: Resolvers = {
  Query: {
    order: (_root, { id }, context) => findOrderById(context, id),
    orderByNumber: (_root, { number }, context) =>
      isOrderNumber(number) ? findVisibleOrder(context, { number }) : null,
    async orders(_root, args, { db, caller }) {
      const search = args.search?.trim();
      const filters: Array<FilterQuery<Order>> = [visibleTo(caller)];
      if (args.state) filters.push({ state: args.state });
      if (search)
        filters.push({
          $or: isOrderNumber(search)
            ? [{ number: search }, { poNumber: search }]
            : [{ email: { $ilike: containing(search) } }, { poNumber: { $ilike: containing(search) } }],
        });
      const [orders, total] = await db.findAndCount(
        Order,
        { $and: filters },
        { ...pageOf(args), orderBy: { number: 'desc' } },
      );
      return { orders, total };
    },
  },
  Order: {
    ...totalsResolvers<Order>((order) => order),
    lines: async ({ id, currency }, _args, context) =>
      (await context.load(linesByOrder, id)).map((line) => ({ ...line, currency, units: line })),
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
