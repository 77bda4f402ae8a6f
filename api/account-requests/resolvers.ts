import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { isOutdated } from '../../shared/account-requests/details.js';
import {
  applicationInput,
  askedChangeInput,
  newAccountInput,
  rejectionInput,
} from '../../shared/account-requests/input.js';
import {
  ACCOUNT_REQUEST_WORKFLOW,
  accountRequestDecided,
  accountRequestWorkflowId,
  decisionStepId,
  type AccountDecision,
  type AccountRequestKind,
} from '../../shared/account-requests/messages.js';
import { submitted } from '../../shared/after-sale/messages.js';
import { actorOf } from '../../shared/auth/caller.js';
import { AccountRequest } from '../../shared/db/entities/index.js';
import { idempotencyKey, note } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { KEY_REUSED, Refusal, refuse } from '../../shared/problems.js';
import { countersOf } from '../../shared/rates/counters.js';
import { usersById } from '../accounts/reads.js';
import { decisionInput } from '../after-sale/requests.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { limitRate } from '../limits/rates.js';
import { awaitStep, signalWithStart, updateWithStart, workflowUrl } from '../workflows.js';
import { findRequest, listRequests, readDifferences, similarAccounts } from './reads.js';

const envelope = z.object({ idempotencyKey, message: note });

function assertCustomer({ caller }: Context): void {
  if (caller.kind !== 'customer')
    refuse('NOT_ALLOWED', 'This is for customers. Staff edit accounts, and reject requests.');
}

async function submit(context: Context, kind: AccountRequestKind, args: object, content: object) {
  assertCustomer(context);
  const { engine, db, channel, caller } = context;
  const { idempotencyKey: key, message } = parseInput(envelope, args);
  const id = engine.keys.hash(kind, caller.userId, key);
  const fingerprint = engine.keys.hash(content, message);
  const read = () => db.findOne(AccountRequest, { id });
  if (!(await read())) {
    await limitRate(engine, countersOf(engine, 'PAWL_RATE_ACCOUNT_REQUESTS', { userId: caller.userId }));
    const submission = {
      kind,
      ...content,
      message,
      fingerprint,
      channel: channel.code,
      userId: caller.userId,
    };
    const options = { workflowId: accountRequestWorkflowId(id), args: [{ id, submission }] };
    await updateWithStart(engine, ACCOUNT_REQUEST_WORKFLOW, options, submitted, null);
  }
  const request = await read();
  if (request?.fingerprint !== fingerprint) throw new Refusal([KEY_REUSED]);
  return { request };
}

async function decide(
  context: Context,
  { id, kind }: { id: string; kind?: AccountRequestKind },
  choices: Omit<AccountDecision, 'id' | 'actor'>,
) {
  const { engine, caller } = context;
  const request = await findRequest(context, id);
  if (!request || (kind && request.kind !== kind)) refuse('NOT_FOUND', 'There is no such request.', 'id');
  const decision = { ...choices, id: randomUUID(), actor: actorOf(caller) };
  const options = { workflowId: accountRequestWorkflowId(id), args: [{ id }] };
  await signalWithStart(engine, ACCOUNT_REQUEST_WORKFLOW, options, accountRequestDecided, decision);
  await awaitStep(engine, decisionStepId(decision.id));
  return { request: await findRequest(context, id) };
}

const requesterOf = async ({ userId }: AccountRequest, _args: unknown, context: Context) =>
  (await context.load(usersById, userId))!;

export const accountRequestResolvers: Resolvers = {
  Query: {
    accountRequest: (_root, { id }, context) => findRequest(context, id),
    accountRequests: (_root, args, context) => listRequests(context, args),
  },
  Mutation: {
    submitRegistration: (_root, args, context) =>
      withProblems(() =>
        submit(context, 'registration', args, { application: parseInput(applicationInput, args.input) }),
      ),
    requestAccountChange: (_root, args, context) =>
      withProblems(() =>
        submit(context, 'account_change', args, { change: parseInput(askedChangeInput, args.input) }),
      ),
    approveRegistration: (_root, { id, input, ...args }, context, { fieldName: action }) =>
      withProblems(() => {
        const choices = { ...parseInput(decisionInput, args), account: parseInput(newAccountInput, input) };
        return decide(context, { id, kind: 'registration' }, { ...choices, action, status: 'approved' });
      }),
    approveAccountChange: (_root, { id, evenIfOutdated, ...args }, context, { fieldName: action }) =>
      withProblems(() => {
        const choices = { ...parseInput(decisionInput, args), evenIfOutdated: Boolean(evenIfOutdated) };
        return decide(context, { id, kind: 'account_change' }, { ...choices, action, status: 'approved' });
      }),
    rejectAccountRequest: (_root, { id, ...args }, context, { fieldName: action }) =>
      withProblems(() =>
        decide(context, { id }, { ...parseInput(rejectionInput, args), action, status: 'rejected' }),
      ),
    withdrawAccountRequest: (_root, { id }, context, { fieldName: action }) =>
      withProblems(() => {
        assertCustomer(context);
        return decide(context, { id }, { action, status: 'withdrawn' });
      }),
  },
  AccountRequest: {
    requester: requesterOf,
    email: async (request, args, context) => (await requesterOf(request, args, context)).email,
    similarAccounts: (request, _args, context) => similarAccounts(context, request),
    differences: (request, _args, context) => readDifferences(context, request),
    outdated: async (request, _args, context) => isOutdated(await readDifferences(context, request)),
    workflowId: ({ id }) => accountRequestWorkflowId(id),
    workflowUrl: ({ id }, _args, { engine }) => workflowUrl(engine, accountRequestWorkflowId(id)),
  },
};
