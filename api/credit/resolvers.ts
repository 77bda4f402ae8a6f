import { z } from 'zod';
import { shopperOf } from '../../shared/auth/caller.js';
import { CreditEntry } from '../../shared/db/entities/index.js';
import { creditBalance, creditHolder } from '../../shared/db/reads/credit.js';
import { code, email, idempotencyKey, note, optional } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { amountToMove, money } from '../../shared/money/money.js';
import { toOutcome } from '../../shared/problems.js';
import { findOwner } from '../accounts/owner.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { runCommand } from '../workflows.js';
import { storeCreditBalances } from './balances.js';

const adjustment = z
  .object({
    account: optional(code),
    customerEmail: optional(email),
    idempotencyKey,
    amount: z
      .string()
      .trim()
      .regex(/^-?\d{1,13}(\.\d{1,8})?$/, 'Must be a number written like 19.90 or -19.90.'),
    note,
  })
  .refine((input) => !input.account !== !input.customerEmail, {
    path: ['customerEmail'],
    message: 'Give either an account or a customerEmail.',
  });

const balanceOf = async ({ db, channel: { currency } }: Context, holder: string | undefined) =>
  money(await creditBalance(db, holder, currency), currency);

async function adjust(context: Context, args: unknown) {
  const { currency } = context.channel;
  const input = parseInput(adjustment, args);
  const holder = creditHolder(await findOwner(context, input, 'credit.adjust'))!;
  const amount = input.amount.replace(/[\d.]+/, (size) => amountToMove(size, currency));
  const entryId = `adjustment:${context.engine.keys.hash(holder, input.idempotencyKey)}`;
  await runCommand(context, 'adjustStoreCredit', { entryId, holder, currency, amount, note: input.note });
  return { balance: await balanceOf(context, holder) };
}

export const creditResolvers: Resolvers = {
  Query: {
    myStoreCredit: (_root, _args, context) => balanceOf(context, creditHolder(shopperOf(context.caller))),
    myOwnStoreCredit: (_root, _args, context) =>
      context.caller.membership && balanceOf(context, creditHolder({ customerId: context.caller.userId })),
    async storeCredit(_root, args, context) {
      const { value: owner } = await toOutcome(() => findOwner(context, args, 'customers.view'));
      if (!owner) return null;
      const { currency } = context.channel;
      const holder = creditHolder(owner);
      const [entries, total] = await context.db.findAndCount(
        CreditEntry,
        { holder, currency },
        { ...pageOf(args), orderBy: { createdAt: 'desc' } },
      );
      return {
        balance: await balanceOf(context, holder),
        total,
        entries: entries.map((entry) => ({ ...entry, amount: money(entry.amount, currency) })),
      };
    },
    storeCreditBalances: (_root, args, context) => storeCreditBalances(context, args),
  },
  CreditEntry: {
    orderNumber: async ({ orderId }, _args, context) =>
      orderId && (await context.load(ordersById, orderId))?.number,
  },
  Mutation: {
    adjustStoreCredit: (_root, args, context) => withProblems(() => adjust(context, args)),
    moveMyCreditToAccount: (_root, _args, context) =>
      withProblems(() =>
        runCommand(context, 'moveMyCreditToAccount', { currency: context.channel.currency }),
      ),
  },
};
