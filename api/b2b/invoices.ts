import type { FilterQuery } from '@mikro-orm/postgresql';
import { balanceOf } from '../../shared/b2b/offline.js';
import { Invoice, Order } from '../../shared/db/entities/index.js';
import { money } from '../../shared/money/money.js';
import { groupBy, type Batch, type Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { ordersMatching } from '../orders/list.js';
import { isOrderNumber, ordersById, visibleTo } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';

const invoicesByOrder: Batch<Invoice[]> = async ({ db }, ids) =>
  groupBy(ids, await db.find(Invoice, { orderId: [...ids] }), (row) => row.orderId);

const SORT_KEYS = { number: 'number', status: 'status', issued_at: 'issuedAt', due_at: 'dueAt' } as const;

function ofVisibleOrders({ db, caller }: Context, where: FilterQuery<Order> = {}): FilterQuery<Invoice> {
  const orders = db
    .createQueryBuilder(Order)
    .select('id')
    .where({ $and: [visibleTo(caller), where] });
  return { orderId: { $in: orders.getKnexQuery() as unknown as string[] } };
}

const orderOf = async ({ orderId }: Invoice, _args: unknown, context: Context) =>
  (await context.load(ordersById, orderId))!;

export const invoiceResolvers: Resolvers = {
  Query: {
    invoice: (_root, { number }, context) =>
      isOrderNumber(number)
        ? context.db.findOne(Invoice, { $and: [{ number }, ofVisibleOrders(context)] })
        : null,
    async invoices(_root, args, context) {
      const filters = [ofVisibleOrders(context, args.account ? { account: args.account } : {})];
      const search = args.search?.trim();
      if (search) {
        const byOrder = ofVisibleOrders(context, ordersMatching(search));
        filters.push(isOrderNumber(search) ? { $or: [{ number: search }, byOrder] } : byOrder);
      }
      if (args.status) filters.push({ status: args.status });
      if (typeof args.overdue === 'boolean')
        filters.push({ status: args.overdue ? 'overdue' : { $ne: 'overdue' } });
      const [invoices, total] = await context.db.findAndCount(
        Invoice,
        { $and: filters },
        { ...pageOf(args), orderBy: sortOf(args, SORT_KEYS, { number: 'desc' }) },
      );
      return { invoices, total };
    },
  },
  Order: {
    invoice: async ({ id, offline }, _args, context) =>
      offline && (await context.load(invoicesByOrder, id))[0],
  },
  Invoice: {
    order: orderOf,
    async amount(invoice, args, context) {
      const { offline, currency } = await orderOf(invoice, args, context);
      return money(offline!.amount, currency);
    },
    async balance(invoice, args, context) {
      const { offline, currency } = await orderOf(invoice, args, context);
      return money(balanceOf(offline), currency);
    },
  },
};
