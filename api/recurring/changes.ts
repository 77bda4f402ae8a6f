import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { commandWorkflowId, type Command, type CommandInput } from '../../shared/commands/messages.js';
import { RecurringOrder, RecurringRun } from '../../shared/db/entities/index.js';
import { idempotencyKey, optional } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { KEY_REUSED, Refusal, refuse } from '../../shared/problems.js';
import {
  day,
  newRecurringOrderInput,
  recurringOrderChangeInput,
  type RecurringPurchase,
} from '../../shared/recurring/input.js';
import { RECURRING_CHANGE_WORKFLOW, type RecurringCommands } from '../../shared/recurring/messages.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { MutationResolvers } from '../generated/types.js';
import { runWorkflow } from '../workflows.js';
import { findManaged, findOwn } from './access.js';
import { withOutcome } from './runs.js';

async function send<Name extends keyof RecurringCommands>(
  { engine, db, caller }: Context,
  name: Name,
  input: CommandInput<Name>,
) {
  const command: Command<Name> = { id: randomUUID(), name, input, caller };
  await runWorkflow(engine, RECURRING_CHANGE_WORKFLOW, {
    workflowId: commandWorkflowId(command),
    args: [command],
  });
  return { recurringOrder: await db.findOneOrFail(RecurringOrder, { id: input.id }) };
}

/** Names an employee's location, so that the goods do not follow them to another. */
const pinned = ({ caller: { membership } }: Context, purchase: RecurringPurchase): RecurringPurchase =>
  membership?.role === 'employee'
    ? { ...purchase, location: purchase.location ?? membership.location }
    : purchase;

async function create(context: Context, raw: unknown) {
  const { engine, db, caller } = context;
  const channel = context.channel.code;
  if (caller.kind !== 'customer') refuse('NOT_ALLOWED', 'Only a customer can set up a recurring order.');
  const { idempotencyKey: key, ...input } = parseInput(newRecurringOrderInput, raw);
  const id = engine.keys.hash('recurring order', channel, caller.userId, key);
  const fingerprint = engine.keys.hash('recurring order input', input);
  const first = await db.findOne(RecurringOrder, { id });
  if (first && first.fingerprint !== fingerprint) throw new Refusal([KEY_REUSED]);
  if (first) return { recurringOrder: await findOwn(context, id) };
  const purchase = pinned(context, input.purchase);
  return send(context, 'createRecurringOrder', { ...input, id, fingerprint, channel, purchase });
}

const manage =
  (name: 'pauseRecurringOrder' | 'resumeRecurringOrder' | 'skipRecurringOrder' | 'cancelRecurringOrder') =>
  (_root: unknown, args: { id: string }, context: Context) =>
    withProblems(async () => {
      const { id } = await findManaged(context, args.id);
      return send(context, name, { id, ...parseInput(z.object({ date: optional(day) }), args) });
    });

export const recurringMutations: MutationResolvers = {
  createRecurringOrder: (_root, { input }, context) => withProblems(() => create(context, input)),
  updateRecurringOrder: (_root, args, context) =>
    withProblems(async () => {
      const { id, channel } = await findOwn(context, args.id);
      const { purchase, ...change } = parseInput(recurringOrderChangeInput, args.input);
      return send(context, 'updateRecurringOrder', {
        ...change,
        id,
        channel,
        purchase: purchase && pinned(context, purchase),
      });
    }),
  pauseRecurringOrder: manage('pauseRecurringOrder'),
  resumeRecurringOrder: manage('resumeRecurringOrder'),
  skipRecurringOrder: manage('skipRecurringOrder'),
  cancelRecurringOrder: manage('cancelRecurringOrder'),
  runRecurringOrder: (_root, args, context) =>
    withProblems(async () => {
      const { id } = await findOwn(context, args.id);
      const key = parseInput(z.object({ idempotencyKey }), args).idempotencyKey;
      const runId = context.engine.keys.hash('recurring run', id, key);
      const earlier = await context.db.findOne(RecurringRun, { id: runId });
      if (earlier) return { run: await withOutcome(context, earlier) };
      await send(context, 'runRecurringOrder', { id, runId });
      return { run: await context.db.findOne(RecurringRun, { id: runId }) };
    }),
};
