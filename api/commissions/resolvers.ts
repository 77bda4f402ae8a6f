import { z } from 'zod';
import {
  Account,
  CommissionEntry,
  CommissionRate,
  SalesRep,
  type Order,
} from '../../shared/db/entities/index.js';
import { code } from '../../shared/input/fields.js';
import { money, sum } from '../../shared/money/money.js';
import { usersById } from '../accounts/reads.js';
import { commandMutation } from '../command-mutation.js';
import { groupBy, type Batch, type Context } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { saveOne } from '../store/apply.js';
import { commissionStatement, ownRep } from './statement.js';

const BY_CODE = { orderBy: { code: 'asc' } } as const;

const accountsByRep: Batch<Account[]> = async ({ db }, codes) =>
  groupBy(codes, await db.find(Account, { salesRep: [...codes] }, BY_CODE), (row) => row.salesRep!);

const entriesByOrder: Batch<CommissionEntry[]> = async ({ db }, ids) =>
  groupBy(ids, await db.find(CommissionEntry, { orderId: [...ids] }), (row) => row.orderId);

const orderOf = async ({ orderId }: CommissionEntry, context: Context) =>
  (await context.load(ordersById, orderId))!;

const linesOf = ({ commission, currency }: Order) =>
  commission!.lines.map((line) => ({
    ...line,
    base: money(line.base, currency),
    amount: money(line.amount, currency),
  }));

export const commissionResolvers: Resolvers = {
  Query: {
    async salesReps(_root, args, { db }) {
      const [reps, total] = await db.findAndCount(SalesRep, {}, { ...pageOf(args), ...BY_CODE });
      return { reps, total };
    },
    salesRep: (_root, { code }, { db }) => db.findOne(SalesRep, { code }),
    mySalesRep: (_root, _args, context) => ownRep(context),
    async commissionRates(_root, args, { db }) {
      const where = args.rep ? { $or: [{ rep: args.rep }, { rep: null }] } : {};
      const [rates, total] = await db.findAndCount(CommissionRate, where, {
        ...pageOf(args),
        orderBy: { id: 'asc' },
      });
      return { rates, total };
    },
    commissionStatement: (_root, args, context) => commissionStatement(context, args),
  },
  Mutation: {
    saveSalesRep: saveOne('salesReps'),
    deleteSalesRep: commandMutation('deleteSalesRep', z.object({ code })),
    saveCommissionRate: saveOne('commissionRates'),
  },
  SalesRep: {
    staffEmail: async ({ userId }, _args, context) =>
      userId && (await context.load(usersById, userId))?.email,
    accounts: async ({ code }, _args, context) =>
      (await context.load(accountsByRep, code)).map((account) => account.code),
  },
  CommissionEntry: {
    amount: ({ amount, currency }) => money(amount, currency),
    orderNumber: async (entry, _args, context) => (await orderOf(entry, context)).number,
    account: async (entry, _args, context) => (await orderOf(entry, context)).account!,
    lines: async (entry, _args, context) => linesOf(await orderOf(entry, context)),
  },
  Order: {
    async commission(order, _args, context) {
      const rep = order.commission?.rep;
      if (!rep) return null;
      const entries = await context.load(entriesByOrder, order.id);
      return {
        rep,
        lines: linesOf(order),
        net: money(sum(entries.map(({ amount }) => amount)), order.currency),
      };
    },
  },
};
