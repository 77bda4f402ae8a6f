import { z } from 'zod';
import { hashPassword, newToken, passwordMatches } from '../../shared/auth/secrets.js';
import { User } from '../../shared/db/entities/index.js';
import { email, optionalText, password } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { refuse } from '../../shared/problems.js';
import type { Context } from '../context.js';
import { runCommand } from '../workflows.js';

const signUpInput = z.object({ email, password, name: optionalText() });
const signInInput = z.object({ email, password: z.string().max(1000, 'Is too long.') });

export async function signUp(context: Context, args: unknown): Promise<{ token: string }> {
  const { password: plain, ...user } = parseInput(signUpInput, args);
  const { token, tokenHash } = newToken('session');
  await runCommand(context, 'signUp', { ...user, passwordHash: await hashPassword(plain), tokenHash });
  return { token };
}

/** The password is checked here, so that it never enters a workflow. The workflow decides on the lockout. */
export async function signIn(context: Context, args: unknown): Promise<{ token: string }> {
  const input = parseInput(signInInput, args);
  const stored = (await context.db.findOne(User, { email: input.email }))?.passwordHash;
  const matchedHash = (await passwordMatches(input.password, stored)) ? stored : undefined;
  const { token, tokenHash } = newToken('session');
  const { signedIn } = await runCommand(context, 'signIn', { email: input.email, matchedHash, tokenHash });
  return signedIn ? { token } : refuse('INVALID_CREDENTIALS', 'The email address or the password is wrong.');
}

export async function signOut(context: Context): Promise<void> {
  const { credential } = context;
  if (credential?.kind !== 'session') refuse('INVALID_STATE', 'This token is an API key. Use revokeApiKey.');
  await runCommand(context, 'signOut', { credentialId: credential.id });
}
