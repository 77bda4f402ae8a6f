import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { newToken, passwordMatches } from '../../shared/auth/secrets.js';
import {
  commandWorkflowId,
  SCORED_SIGN_IN_WORKFLOW,
  type CommandInput,
  type CommandOutput,
  type ScoredSignIn,
} from '../../shared/commands/messages.js';
import { User, type Credential } from '../../shared/db/entities/index.js';
import { assertWithinRates } from '../../shared/db/reads/rates.js';
import { email, optionalText, password } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import { clientAddress } from '../../shared/rates/client-address.js';
import { countersOf, countersOfAddress } from '../../shared/rates/counters.js';
import type { Context } from '../context.js';
import { limitRate } from '../limits/rates.js';
import { runCommand, runWorkflow } from '../workflows.js';
import { hashNewPassword } from './new-password.js';

const signUpInput = z.object({ email, password, name: optionalText() });
const signInInput = z.object({ email, password: z.string().max(1000, 'Is too long.') });
const passwordChange = z.object({ currentPassword: signInInput.shape.password, newPassword: password });

export async function signUp(context: Context, args: unknown): Promise<{ token: string }> {
  const { password: plain, ...user } = parseInput(signUpInput, args);
  const { engine, device } = context;
  await limitRate(engine, countersOfAddress(engine, 'PAWL_RATE_SIGN_UPS', device.ip));
  const { token, tokenHash } = newToken('session');
  await runCommand(context, 'signUp', {
    ...user,
    passwordHash: await hashNewPassword(context, plain),
    tokenHash,
  });
  return { token };
}

/** A scorer sees every attempt, right or wrong, so that a block says nothing about the password. */
function recordSignIn(context: Context, input: CommandInput<'signIn'>): Promise<CommandOutput<'signIn'>> {
  const { engine, channel, caller, device } = context;
  if (!engine.strategies.resolve('fraudScoring', { channel })?.scoreSignIn)
    return runCommand(context, 'signIn', input);
  const request: ScoredSignIn = {
    command: { id: randomUUID(), name: 'signIn', input, caller },
    channel: channel.code,
    device,
  };
  return runWorkflow(engine, SCORED_SIGN_IN_WORKFLOW, {
    workflowId: commandWorkflowId(request.command),
    args: [request],
  });
}

/** The password is checked here, so that it never enters a workflow. The workflow decides on the lockout. */
export async function signIn(context: Context, args: unknown): Promise<{ token: string }> {
  const input = parseInput(signInInput, args);
  const { engine, db, device } = context;
  const address = clientAddress(engine.config, device.ip);
  // Spares an address that is locked out the hash, the scorer and the workflow.
  await assertWithinRates(db, countersOf(engine, 'PAWL_RATE_FAILED_SIGN_INS', { address }), {
    code: 'LOCKED_OUT',
  });
  const stored = (await db.findOne(User, { email: input.email }))?.passwordHash;
  const matchedHash = (await passwordMatches(input.password, stored)) ? stored : undefined;
  const { token, tokenHash } = newToken('session');
  const { signedIn, blocked } = await recordSignIn(context, {
    email: input.email,
    matchedHash,
    tokenHash,
    address,
  });
  if (blocked) refuse('FRAUD_BLOCKED', 'Signing in is not possible from here just now.');
  return signedIn ? { token } : refuse('INVALID_CREDENTIALS', 'The email address or the password is wrong.');
}

export async function signOut(context: Context): Promise<void> {
  const { credential } = context;
  if (credential?.kind !== 'session') refuse('INVALID_STATE', 'This token is an API key. Use revokeApiKey.');
  await runCommand(context, 'signOut', { credentialId: credential.id });
}

/** An API key may be narrowed, so it does not get to change how its user signs in. */
export function requireSession({ credential }: Context): Credential {
  if (credential?.kind !== 'session')
    refuse('INVALID_STATE', 'This token is an API key. Sign in to do this.');
  return credential;
}

export async function changePassword(context: Context, args: unknown): Promise<void> {
  const credentialId = requireSession(context).id;
  const { currentPassword, newPassword } = parseInput(passwordChange, args);
  const stored = context.user?.passwordHash;
  const { changed } = await runCommand(context, 'changePassword', {
    credentialId,
    matchedHash: (await passwordMatches(currentPassword, stored)) ? stored : undefined,
    passwordHash: await hashNewPassword(context, newPassword, 'newPassword'),
  });
  if (!changed) refuse('INVALID_CREDENTIALS', 'This is not your current password.', 'currentPassword');
}
