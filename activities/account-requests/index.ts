import { LockMode } from '@mikro-orm/postgresql';
import { differencesOf } from '../../shared/account-requests/details.js';
import {
  decisionStepId,
  type AccountDecision,
  type AccountRequestInput,
  type AccountSubmission,
} from '../../shared/account-requests/messages.js';
import { SYSTEM } from '../../shared/auth/caller.js';
import { lockName } from '../../shared/db/database.js';
import { AccountRequest, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse, toOutcome } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { audit } from '../commands/audit.js';
import type { CommandContext } from '../commands/context.js';
import { publish } from '../events/publish.js';
import { once } from '../once.js';
import { applyChange, draftChange } from './change.js';
import { createAccount, draftRegistration } from './registration.js';

/** Publishes the request's latest step, and puts it in the audit log. */
async function announce({ engine, tx, caller }: CommandContext, id: string, action: string, input: object) {
  const { kind, status, channel, userId, number, account, companyName, before, change, message, note } =
    await tx.findOneOrFail(AccountRequest, { id });
  const { email } = await tx.findOneOrFail(User, { id: userId });
  const changes =
    change && differencesOf(before!, change).map(({ current: _same, ...difference }) => difference);
  const type = `${kind}.${status === 'pending' ? 'submitted' : status}` as const;
  await publish(await openScope(engine, channel, tx), type, undefined, {
    id,
    number,
    email,
    customerId: userId,
    companyName,
    account,
    changes,
    message,
    note,
  });
  await audit(tx, action, caller, { input, result: { id, number, account } });
}

async function submit(context: CommandContext, id: string, submission: AccountSubmission): Promise<void> {
  const { tx } = context;
  const { kind, fingerprint, channel, userId, message } = submission;
  await lockName(tx, `account-requests:${userId}`);
  if ((await tx.count(AccountRequest, { id })) > 0) return;
  const user = await tx.findOneOrFail(User, { id: userId });
  const [action, draft] =
    kind === 'registration'
      ? ['submitRegistration', await draftRegistration(context, user, submission.application)]
      : ['requestAccountChange', await draftChange(context, user, submission.change)];
  await saveRows(tx, AccountRequest, [
    { id, kind, fingerprint, channel, userId, message, status: 'pending', ...draft },
  ]);
  const caller = { kind: user.kind, userId, email: user.email, permissions: [] };
  await announce({ ...context, caller }, id, action, 'change' in draft ? draft.change : draft.application);
}

async function decide(context: CommandContext, id: string, decision: AccountDecision): Promise<void> {
  const { tx } = context;
  const { status, action, actor, note, account: chosen } = decision;
  const request = await tx.findOneOrFail(AccountRequest, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE });
  if (request.status !== 'pending') refuse('INVALID_STATE', `The request is ${request.status} already.`);

  let { account } = request;
  if (status === 'approved') {
    if (request.kind === 'registration') account = await createAccount(context, request, chosen!);
    else await applyChange(context, request, decision.evenIfOutdated);
  }
  await tx.nativeUpdate(
    AccountRequest,
    { id },
    { status, account: account ?? null, note: note ?? null, decidedBy: actor, decidedAt: new Date() },
  );
  await announce(context, id, action, { ...chosen, ...(status === 'approved' && request.change), note });
}

export function accountRequestActivities(engine: Engine) {
  const { db } = engine;
  const statusOf = async (id: string) => (await db.findOne(AccountRequest, { id }))?.status;

  return {
    /** Stores the request unless it is stored, and says how it stands. */
    openAccountRequest: ({ id, submission }: AccountRequestInput) =>
      toOutcome(async () => {
        if (submission)
          await db.transactional((tx) => submit({ engine, tx, caller: SYSTEM }, id, submission));
        return statusOf(id);
      }),

    async decideAccountRequest(id: string, decision: AccountDecision) {
      const caller = { ...decision.actor, permissions: [] };
      await once(db, decisionStepId(decision.id), (tx) => decide({ engine, tx, caller }, id, decision));
      return statusOf(id);
    },
  };
}
