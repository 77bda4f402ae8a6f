import type { FilterQuery } from '@mikro-orm/postgresql';
import { can, managesAccount, type Caller } from '../../shared/auth/caller.js';
import { APPROVAL_DEFAULTS } from '../../shared/b2b/approval.js';
import { balanceOf, owedToBuyer } from '../../shared/b2b/offline.js';
import { availableCredit } from '../../shared/b2b/terms.js';
import { Account, OfflinePayment, Order } from '../../shared/db/entities/index.js';
import { accountBalance } from '../../shared/db/reads/receivables.js';
import { money } from '../../shared/money/money.js';
import { isClosed } from '../../shared/orders/states.js';
import { groupBy, type Batch } from '../context.js';
import type { Resolvers } from '../generated/types.js';
import { pageOf } from '../paging.js';

const paymentsByOrder: Batch<OfflinePayment[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await db.find(OfflinePayment, { orderId: [...ids] }, { orderBy: { id: 'asc' } }),
    (row) => row.orderId,
  );

const accountsByCode: Batch<Account[]> = async ({ db }, codes) =>
  groupBy(codes, await db.find(Account, { code: [...codes] }), (row) => row.code);

function decidableBy(caller: Caller): FilterQuery<Order> {
  if (can(caller, 'orders.edit') && can(caller, 'orders.view')) return {};
  if (!managesAccount(caller.membership)) return { id: [] };
  return { account: caller.membership!.account, customerId: { $ne: caller.userId } };
}

const dateOf = (time?: number) => (time === undefined ? undefined : new Date(time));

export const b2bResolvers: Resolvers = {
  Query: {
    async pendingApprovals(_root, args, { db, caller }) {
      const [orders, total] = await db.findAndCount(
        Order,
        { $and: [{ state: 'PendingApproval' }, decidableBy(caller)] },
        { ...pageOf(args), orderBy: { number: 'asc' } },
      );
      return { orders, total };
    },
  },
  Order: {
    async offline({ id, offline, currency }, _args, context) {
      if (!offline) return null;
      const payments = await context.load(paymentsByOrder, id);
      return {
        ...offline,
        dueAt: dateOf(offline.dueAt),
        paid: money(offline.paid, currency),
        waived: money(offline.waived, currency),
        balance: money(balanceOf(offline), currency),
        owedToBuyer: money(owedToBuyer(offline), currency),
        payments: payments.map((payment) => ({ ...payment, amount: money(payment.amount, currency) })),
      };
    },
    approval({ approval, state, currency }, _args, { caller }) {
      if (!approval) return null;
      const hidesStaff = approval.decidedBy?.kind === 'staff' && !can(caller, 'orders.view');
      return {
        status: approval.status === 'pending' && isClosed(state) ? 'cancelled' : approval.status,
        spendingLimit: money(approval.limit, currency),
        expiresAt: dateOf(approval.expiresAt),
        decidedBy: hidesStaff ? { kind: 'staff' } : approval.decidedBy,
        note: approval.note,
      };
    },
  },
  Account: {
    async terms({ code, terms }, _args, { db }) {
      if (!terms) return null;
      const { currency, creditLimit } = terms;
      const balance = await accountBalance(db, code, currency);
      const available = availableCredit(terms, balance);
      return {
        ...terms,
        creditLimit: creditLimit === undefined ? null : money(creditLimit, currency),
        balance: money(balance, currency),
        availableCredit: available && money(available, currency),
      };
    },
    requiresPoNumber: ({ requiresPoNumber = false }) => requiresPoNumber,
    approvalReminderHours: (account) =>
      account.approvalReminderHours ?? APPROVAL_DEFAULTS.approvalReminderHours,
    approvalTimeoutHours: (account) => account.approvalTimeoutHours ?? APPROVAL_DEFAULTS.approvalTimeoutHours,
  },
  User: {
    spendingLimit: async ({ id, account }, _args, context) =>
      account && (await context.load(accountsByCode, account))[0]?.spendingLimits?.[id],
  },
};
