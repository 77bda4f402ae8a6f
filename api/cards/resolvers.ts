import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { optionalAddress } from '../../shared/addresses/input.js';
import { maySeeCard } from '../../shared/cards/access.js';
import { DELETE_CARD_WORKFLOW, SAVE_CARD_WORKFLOW, type NewCard } from '../../shared/cards/messages.js';
import { gatewayToken } from '../../shared/checkout/input.js';
import type { Command } from '../../shared/commands/messages.js';
import { Card } from '../../shared/db/entities/index.js';
import { code, email, idempotencyKey, optional, text, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { money } from '../../shared/money/money.js';
import { paymentsOf, refundable } from '../../shared/payments/ledger.js';
import { toOutcome } from '../../shared/problems.js';
import { findOwner, ownerOfNewCard } from '../accounts/owner.js';
import { commandMutation } from '../command-mutation.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { shownTransactions } from '../orders/reads.js';
import { runWorkflow } from '../workflows.js';
import { chargeCard, refundCardCharge } from './charges.js';
import { asUuid } from './ids.js';
import { chargesByCard } from './reads.js';

const cardInput = z.object({
  idempotencyKey: optional(idempotencyKey),
  method: text(),
  token: gatewayToken,
  billingAddress: optionalAddress,
  location: optional(code),
  makeDefault: optional(z.boolean()),
  account: optional(code),
  customerEmail: optional(email),
});
const cardId = z.object({ id: uuid });

async function addCard(context: Context, raw: unknown) {
  const { engine, db, channel, caller } = context;
  const input = parseInput(cardInput, raw);
  const { method, token, billingAddress, makeDefault, customerEmail } = input;
  const owner = await ownerOfNewCard(context, input);
  const holder = customerEmail ?? (caller.kind === 'customer' ? caller.email : undefined);
  const card: NewCard = {
    id: input.idempotencyKey ? asUuid(engine.keys.hash('card', caller.userId, input)) : randomUUID(),
    channel: channel.code,
    caller,
    owner,
    method,
    token,
    billingAddress,
    makeDefault,
    email: holder,
    ip: context.device.ip,
  };
  await runWorkflow(engine, SAVE_CARD_WORKFLOW, {
    workflowId: `save-card-${card.id}`,
    workflowIdConflictPolicy: 'USE_EXISTING',
    args: [card],
  });
  return { card: await db.findOne(Card, { id: card.id }) };
}

async function deleteCard({ engine, caller }: Context, args: unknown): Promise<void> {
  const command: Command<'unsaveCard'> = {
    id: randomUUID(),
    name: 'unsaveCard',
    action: 'deleteCard',
    input: parseInput(cardId, args),
    caller,
  };
  await runWorkflow(engine, DELETE_CARD_WORKFLOW, {
    workflowId: `delete-card-${command.id}`,
    args: [command],
  });
}

export const cardResolvers: Resolvers = {
  Query: {
    async savedCards(_root, args, context) {
      const { value: owner } = await toOutcome(() => findOwner(context, args, 'customers.view'));
      if (!owner) return [];
      const isCallers = !args.account && !args.customerEmail;
      const cards = await context.db.find(
        Card,
        { $or: isCallers ? [owner, { customerId: context.caller.userId }] : [owner], saved: true },
        { orderBy: { account: 'asc', createdAt: 'asc' } },
      );
      return cards.filter((card) => maySeeCard(context.caller, card));
    },
  },
  Mutation: {
    addCard: (_root, { input }, context) => withProblems(() => addCard(context, input)),
    deleteCard: (_root, args, context) => withProblems(() => deleteCard(context, args)),
    setDefaultCard: commandMutation('setDefaultCard', cardId),
    chargeCard: (_root, args, context) => withProblems(() => chargeCard(context, args)),
    refundCardCharge: (_root, args, context) => withProblems(() => refundCardCharge(context, args)),
  },
  SavedCard: {
    brand: ({ details }) => details.brand,
    last4: ({ details }) => details.last4,
    expiry: ({ details }) => details.expiry,
    charges: ({ id }, _args, context) => context.load(chargesByCard, id),
  },
  CardCharge: {
    transactions: shownTransactions,
    async refundable(charge, args, context) {
      const payment = paymentsOf(await shownTransactions(charge, args, context))[0]!;
      return money(refundable(payment), payment.root.currency);
    },
  },
};
